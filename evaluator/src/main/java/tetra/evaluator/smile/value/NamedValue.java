package tetra.evaluator.smile.value;

import tetra.parser.smile.type.Type;

/** A value of a named type. The content is never a delay. */
public record NamedValue(Type type, Object content) {
  /** What lies under any type names. */
  public static Object inside(Object value) {
    Object inside = value;
    while (inside instanceof NamedValue wrapped) {
      inside = wrapped.content;
    }
    return inside;
  }
}
