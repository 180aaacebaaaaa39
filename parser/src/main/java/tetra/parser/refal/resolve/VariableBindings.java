package tetra.parser.refal.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Condition;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Sentence;
import tetra.parser.refal.tree.Term;

/** Ties each variable of a function to the occurrence that binds it. */
public final class VariableBindings {
  /**
   * An occurrence of a variable.
   *
   * @param binder the first occurrence, in a pattern; null if there is none
   * @param sentence the innermost one around the binder, or else around this occurrence
   */
  public record Use(RefalToken variable, @Nullable RefalToken binder, Sentence sentence) {}

  private final Map<String, Use> bound = new HashMap<>();
  private final List<Use> uses = new ArrayList<>();

  private VariableBindings() {}

  /** In text order. */
  public static List<Use> in(List<Sentence> sentences) {
    VariableBindings variables = new VariableBindings();
    for (Sentence sentence : sentences) {
      variables.read(sentence);
    }
    return variables.uses;
  }

  /** The binders, among the uses of a function, that are in scope at an offset. */
  static List<Use> boundAt(List<Use> uses, int offset) {
    return uses.stream()
        .filter(
            use ->
                use.variable.equals(use.binder)
                    && use.variable.span().end() < offset
                    && use.sentence.span().touches(offset))
        .toList();
  }

  private void read(Sentence sentence) {
    List<String> own = new ArrayList<>();
    read(sentence.pattern(), sentence, own);
    for (Condition condition : sentence.conditions()) {
      read(condition.result(), sentence, null);
      read(condition.pattern(), sentence, own);
    }
    read(sentence.result(), sentence, null);
    Body block = sentence.block();
    if (block != null) {
      for (Sentence inner : block.sentences()) {
        read(inner);
      }
    }
    for (String name : own) {
      bound.remove(name);
    }
  }

  /** Only a pattern has a list for the names that it binds. */
  private void read(Expression expression, Sentence sentence, @Nullable List<String> newNames) {
    for (Term.Variable variable : expression.variables()) {
      RefalToken item = variable.token();
      Use first = bound.get(item.value());
      if (first != null) {
        uses.add(new Use(item, first.variable, first.sentence));
      } else if (newNames == null) {
        uses.add(new Use(item, null, sentence));
      } else {
        Use binding = new Use(item, item, sentence);
        bound.put(item.value(), binding);
        newNames.add(item.value());
        uses.add(binding);
      }
    }
  }
}
