package tetra.parser.smile.type;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A symbol: a name or sign that is a value. Two are the same value if they are spelt alike.
 *
 * @param subject the type that a type symbol names, or the union of a label
 */
public record SymbolValue(Kind kind, String spelling, @Nullable Type subject) {
  /** The kinds of symbol. */
  public enum Kind {
    FUNCTION,
    SELECTOR,
    TYPE,
    LABEL
  }

  public static final List<String> TYPE_WORDS =
      List.of(
          "int", "float", "bool", "char", "signal", "error", "type", "union", "vector", "tuple",
          "swarm", "queue", "struct", "empty");

  public static boolean isTypeWord(String text) {
    return TYPE_WORDS.contains(text);
  }

  public static SymbolValue function(String name) {
    return new SymbolValue(Kind.FUNCTION, name, null);
  }

  public static SymbolValue typeWord(String spelling) {
    return new SymbolValue(Kind.TYPE, spelling, Type.ofWord(spelling));
  }

  public boolean isType() {
    return kind == Kind.TYPE || kind == Kind.LABEL;
  }

  /** The field of a selector, or the label without its union. */
  public String member() {
    return spelling.substring(spelling.indexOf('.') + 1);
  }
}
