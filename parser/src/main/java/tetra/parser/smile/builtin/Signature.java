package tetra.parser.smile.builtin;

import org.jspecify.annotations.Nullable;
import tetra.parser.smile.type.Type;

/**
 * One way to use a predefined function.
 *
 * @param element the type of the data or of its elements; {@code any} if it does not matter
 * @param length the length that the data must be known to have, if any
 * @param result null where it depends on the data's type
 */
public record Signature(String text, Form form, Type element, int length, @Nullable Type result) {
  /** The shapes of data. */
  public enum Form {
    ONE,
    PAIR,
    ROW,
    SWARM,
    QUEUE,
    TUPLE,
    FUNCTIONS,
    COPIES,
    TUPLES,
    ROWS,
    NAMED_UNION,
    PUSH,
    FILL
  }

  static Signature one(Type data, Type result) {
    return new Signature(data + " -> " + result, Form.ONE, data, Type.ANY_LENGTH, result);
  }

  static Signature pair(Type element, Type result) {
    return new Signature(
        "(" + element + ", " + element + ") -> " + result, Form.PAIR, element, 2, result);
  }

  static Signature row(Type element, Type result) {
    return new Signature(element + "(*) -> " + result, Form.ROW, element, Type.ANY_LENGTH, result);
  }

  static Signature swarm(Type element, Type result) {
    return new Signature(
        element + "[*] -> " + result, Form.SWARM, element, Type.ANY_LENGTH, result);
  }

  static Signature of(String text, Form form, @Nullable Type result) {
    return new Signature(text, form, Type.ANY, Type.ANY_LENGTH, result);
  }
}
