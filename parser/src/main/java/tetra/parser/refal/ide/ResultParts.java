package tetra.parser.refal.ide;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tetra.parser.model.capability.RewritingRules.Part;
import tetra.parser.model.capability.RewritingRules.PartKind;
import tetra.parser.refal.resolve.VariableBindings;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** Describes the result of a sentence, so that a trace can fill it in. */
final class ResultParts {
  private ResultParts() {}

  /**
   * The result of the sentence with this span. There is none if a block takes it further, since
   * then it is not the result of the call.
   */
  static Optional<List<Part>> of(
      Body body, Span rule, Source source, List<VariableBindings.Use> uses) {
    List<Sentence> path = TextOrder.around(body.sentences(), Sentence::inner, Sentence::span, rule);
    int top = path.size() - 1;
    if (top < 0 || !path.get(top).ending().blocks().isEmpty()) {
      return Optional.empty();
    }
    Expression result = path.get(top).ending().result();
    for (; top > 0 && isInBlockOf(path.get(top - 1), rule); top--) {
      List<Body> last = path.get(top - 1).ending().blocks();
      if (last.isEmpty() || !last.get(last.size() - 1).span().encloses(rule)) {
        return Optional.empty();
      }
    }
    return Optional.of(parts(result, path.get(top).span(), source, uses));
  }

  private static boolean isInBlockOf(Sentence outer, Span rule) {
    return outer.clauses().stream()
        .flatMap(clause -> clause.blocks().stream())
        .anyMatch(block -> block.span().encloses(rule));
  }

  /** A variable from outside the scope is captured, and a call reports it only where it is used. */
  private static List<Part> parts(
      Expression result, Span scope, Source source, List<VariableBindings.Use> uses) {
    Map<RefalToken, RefalToken> binders = new HashMap<>();
    for (VariableBindings.Use use : uses) {
      if (use.binder() != null && scope.encloses(use.binder().span())) {
        binders.put(use.variable(), use.binder());
      }
    }
    List<Part> parts = new ArrayList<>();
    result.walk(
        new Expression.Visitor() {
          @Override
          public void enter(Term term) {
            if (term instanceof Term.Variable variable) {
              parts.add(
                  new Part(
                      PartKind.VARIABLE,
                      variable.name(),
                      binders.getOrDefault(variable.token(), variable.token()).span()));
            } else if (term instanceof Term.Call call) {
              parts.add(new Part(PartKind.OPEN, source.text(call.name().span()), term.span()));
            } else if (term instanceof Term.IndirectCall) {
              parts.add(new Part(PartKind.OPEN, "<", term.span()));
            } else if (term instanceof Term.Abstract tagged) {
              parts.add(new Part(PartKind.TEXT, source.text(tagged.tag().span()), term.span()));
            } else {
              String text =
                  term instanceof Term.Bracketed
                      ? "("
                      : term instanceof Term.Nested ? "{…}" : source.text(term.span());
              parts.add(new Part(PartKind.TEXT, text, term.span()));
            }
          }

          @Override
          public void leave(Term term) {
            if (term instanceof Term.Call || term instanceof Term.IndirectCall) {
              parts.add(new Part(PartKind.CLOSE, ">", term.span()));
            } else if (term instanceof Term.Abstract) {
              parts.add(new Part(PartKind.TEXT, "]", term.span()));
            } else if (term instanceof Term.Bracketed) {
              parts.add(new Part(PartKind.TEXT, ")", term.span()));
            }
          }
        });
    return parts;
  }
}
