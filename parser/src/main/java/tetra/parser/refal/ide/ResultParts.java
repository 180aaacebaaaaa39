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
    List<RefalToken> items = result.items();
    int[] partners = result.partners();
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      RefalToken item = items.get(i);
      PartKind kind =
          switch (item.kind()) {
            case VARIABLE -> PartKind.VARIABLE;
            case OPEN_CALL -> PartKind.OPEN;
            case CLOSE_CALL -> PartKind.CLOSE;
            default -> PartKind.TEXT;
          };
      Span place =
          kind == PartKind.VARIABLE
              ? binders.getOrDefault(item, item).span()
              : item.span().union(items.get(partners[i]).span());
      parts.add(new Part(kind, source.text(item.span()), place));
    }
    return parts;
  }
}
