package tetra.parser.pifagor.resolve;

import java.util.List;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.Primitive;
import tetra.parser.pifagor.tree.Target;

/** What a {@link Expr.Name} stands for. */
public sealed interface Referent {
  /**
   * A parameter or a local binding.
   *
   * @param target the very object that stands in the tree
   */
  record Local(Target target) implements Referent {}

  /** A top-level function, type or constant. */
  record Single(Global global) implements Referent {}

  /** Ranked functions in result order. */
  record Ranked(List<Global> overloads) implements Referent {}

  /** A known value: a constant of the library, or a local name of a debugger's paused call. */
  record Given(Object value) implements Referent {}

  /** Something that the language provides. */
  record Provided(Builtin builtin) implements Referent {}

  /** A primitive of the library, in the definition of that name. */
  record Native(Primitive primitive, String owner) implements Referent {}
}
