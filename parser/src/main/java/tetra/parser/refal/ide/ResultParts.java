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

/** Describes the result of a sentence, so that a trace can fill it in. */
final class ResultParts {
  private ResultParts() {}

  /** The result of the sentence with this span, which may lie in a block. */
  static Optional<Expression> resultIn(Body body, Span span) {
    for (Sentence sentence : body.sentences()) {
      if (sentence.span().encloses(span)) {
        Body block = sentence.block();
        return block == null ? Optional.of(sentence.result()) : resultIn(block, span);
      }
    }
    return Optional.empty();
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
            } else {
              parts.add(
                  new Part(
                      PartKind.TEXT,
                      term instanceof Term.Bracketed ? "(" : source.text(term.span()),
                      term.span()));
            }
          }

          @Override
          public void leave(Term term) {
            if (term instanceof Term.Call) {
              parts.add(new Part(PartKind.CLOSE, ">", term.span()));
            } else if (term instanceof Term.Bracketed) {
              parts.add(new Part(PartKind.TEXT, ")", term.span()));
            }
          }
        });
    return parts;
  }
}
