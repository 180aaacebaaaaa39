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
import tetra.parser.refal.tree.Clause;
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

  /** The result of the sentence with this span; nothing if a block gives it. */
  static Optional<Expression> resultIn(Body body, Span span) {
    List<Sentence> path = TextOrder.around(body.sentences(), Sentence::inner, Sentence::span, span);
    Clause ending = path.isEmpty() ? null : path.get(path.size() - 1).ending();
    return ending == null || !ending.blocks().isEmpty()
        ? Optional.empty()
        : Optional.of(ending.result());
  }

  static List<Part> of(Expression result, Source source, List<VariableBindings.Use> uses) {
    Map<RefalToken, RefalToken> binders = new HashMap<>();
    for (VariableBindings.Use use : uses) {
      if (use.binder() != null) {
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
