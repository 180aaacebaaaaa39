package tetra.parser.smile.tree.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.type.Type;
import tetra.parser.text.Location;

/**
 * What can be run: a function, a transform, a function term, a constant or an expression. It exists
 * before its body, since routines refer to one another in cycles.
 */
public final class Routine {
  /** The kinds of routine. */
  public enum Kind {
    FUNCTION,
    TRANSFORM,
    FUNCTION_TERM,
    CONSTANT,
    EXPRESSION
  }

  /** A variable of the enclosing routine, and the one that holds it in a function term. */
  public record Capture(Variable outer, Variable inner) {}

  /**
   * The inside of a routine.
   *
   * @param whole the argument, which is also {@code _}
   * @param elements the names of the argument's elements; empty unless the header gives them
   * @param slots how many variables it has
   */
  public record Body(
      Variable whole, List<Variable> elements, List<Capture> captures, int slots, Term term) {}

  private final Kind kind;
  private final String name;
  private final Location location;
  private final Type argument;
  private Type result;
  private @Nullable Body body;

  public Routine(Kind kind, String name, Location location, Type argument, Type result) {
    this.kind = kind;
    this.name = name;
    this.location = location;
    this.argument = argument;
    this.result = result;
  }

  /** For the checker alone. */
  public void define(Body checked) {
    body = checked;
    if (kind == Kind.CONSTANT || kind == Kind.EXPRESSION) {
      result = checked.term().type();
    }
  }

  public Kind kind() {
    return kind;
  }

  /** As it prints; for a transform, its target. */
  public String name() {
    return name;
  }

  /** Its name where it is defined, or else where its text starts. */
  public Location location() {
    return location;
  }

  public Type argument() {
    return argument;
  }

  public Type result() {
    return result;
  }

  /** Null for a prototype that never got one. */
  public @Nullable Body body() {
    return body;
  }

  public String signature() {
    return argument + " -> " + result;
  }
}
