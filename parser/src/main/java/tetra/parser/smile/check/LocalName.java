package tetra.parser.smile.check;

import org.jspecify.annotations.Nullable;
import tetra.parser.model.Role;
import tetra.parser.smile.checked.Variable;
import tetra.parser.text.Span;

/** A name bound in a body. */
public final class LocalName {
  public final Variable variable;
  public final Role role;

  /** The statement or the parameter that binds it. */
  public final Span extent;

  public final Span visible;

  /** Whether the text states its type. */
  public final boolean annotated;

  final Layout owner;

  /** Its value, if that is static. */
  @Nullable Object constant;

  LocalName(
      Variable variable, Role role, Span extent, Span visible, boolean annotated, Layout owner) {
    this.variable = variable;
    this.role = role;
    this.extent = extent;
    this.visible = visible;
    this.annotated = annotated;
    this.owner = owner;
  }
}
