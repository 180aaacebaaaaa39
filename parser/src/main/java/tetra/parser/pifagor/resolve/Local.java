package tetra.parser.pifagor.resolve;

import tetra.parser.model.Role;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Span;

/** A parameter, or a name bound below the top level. */
public final class Local {
  public final Target target;
  public final Role role;

  /** The whole binding; for a parameter, its name. */
  public final Span extent;

  /** Where it can be used. */
  final Span visible;

  /** Set by the resolver once it meets a use. */
  public boolean used;

  Local(Target target, Role role, Span extent, Span visible) {
    this.target = target;
    this.role = role;
    this.extent = extent;
    this.visible = visible;
  }
}
