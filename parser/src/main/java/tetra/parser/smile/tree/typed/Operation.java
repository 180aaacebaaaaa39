package tetra.parser.smile.tree.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.builtin.Signature;
import tetra.parser.smile.type.Alternative;
import tetra.parser.smile.type.Type;

/** What an interpretation does with its data and its function, as their types decide. */
public sealed interface Operation {
  /** The type of its result. */
  Type type();

  /** Gives the data. */
  record Give(Type type, Coercion coercion) implements Operation {}

  /** Gives a value that the types alone decide. */
  record Known(Type type, Object value) implements Operation {}

  /**
   * The element that the function, an integer or a boolean, selects under any type names.
   *
   * @param position -1 unless the function is static
   */
  record Select(Type type, int position) implements Operation {}

  /** A field of a structure, under any type names. */
  record Field(Type type, int position) implements Operation {}

  /** Calls a function of the program, or a transform. */
  record Call(Type type, Routine callee, Coercion argument) implements Operation {}

  /** Calls the function that is the operand's value. */
  record CallValue(Type type, Coercion argument) implements Operation {}

  /** A predefined function. The coercion is for the value that {@code push} takes. */
  record Primitive(Type type, Builtin builtin, Signature signature, Coercion pushed)
      implements Operation {}

  /** {@code (v, s[i]):push}, whose data is the tuple of {@code v}, {@code s} and {@code i}. */
  record Fill(Type type, Coercion value) implements Operation {}

  /** Between {@code int} and {@code float}, {@code bool} or {@code char}. */
  record Convert(Type type, Type from) implements Operation {}

  /**
   * Puts the data's elements, found under any type names, or else the data itself, in a container.
   */
  record Collect(Type type, boolean single) implements Operation {}

  /** Gives the data a type name. A length above 0 is one that the data must turn out to have. */
  record Wrap(Type type, Coercion coercion, int length) implements Operation {}

  /** Removes one type name. */
  record Unwrap(Type type) implements Operation {}

  /** Makes a union. */
  record Inject(Type type, Alternative alternative, Coercion payload) implements Operation {}

  /** A union's payload, which must have the label, or without one the operation's type. */
  record Extract(Type type, @Nullable String label) implements Operation {}

  /** Stops the program. With an unknown type, it stands where there is an error. */
  record Fail(Type type) implements Operation {}

  /**
   * Applies each element of the function, a container, to the data.
   *
   * @param operations one for each element, or a single one for all of them
   * @param splices whether results that are queues give their elements, as in a queue display
   */
  record Fan(Type type, List<Operation> operations, boolean splices) implements Operation {}

  /** Applies the function to each element of the data, whose element type is given. */
  record Each(Type type, Type element, Operation operation) implements Operation {}

  /**
   * Writes to the {@link Term.Slot} that is the function; to a queue, perhaps all of another queue.
   */
  record Write(Type type, Coercion coercion, boolean splices) implements Operation {}
}
