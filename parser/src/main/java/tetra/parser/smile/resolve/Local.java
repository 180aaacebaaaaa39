package tetra.parser.smile.resolve;

import org.jspecify.annotations.Nullable;
import tetra.parser.model.Role;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.text.Span;

/** A name bound in a body. */
public final class Local {
  public final Variable variable;
  public final Role role;

  /** The statement or the parameter that binds it. */
  public final Span extent;

  public final Span visible;

  /** Whether the text states its type. */
  public final boolean annotated;

  final VariableSlots owner;

  /** Its value, if that is static. */
  public @Nullable Object constant;

  public Local(
      Variable variable,
      Role role,
      Span extent,
      Span visible,
      boolean annotated,
      VariableSlots owner) {
    this.variable = variable;
    this.role = role;
    this.extent = extent;
    this.visible = visible;
    this.annotated = annotated;
    this.owner = owner;
  }
}
