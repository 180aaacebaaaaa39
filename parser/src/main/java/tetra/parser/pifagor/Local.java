package tetra.parser.pifagor;

import tetra.parser.model.Role;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Span;

/** A parameter, or a name bound below the top level. */
final class Local {
  final Target target;
  final Role role;

  /** The whole binding; for a parameter, its name. */
  final Span extent;

  /** Where it can be used. */
  final Span visible;

  /** Set by the resolver once it meets a use. */
  boolean used;

  Local(Target target, Role role, Span extent, Span visible) {
    this.target = target;
    this.role = role;
    this.extent = extent;
    this.visible = visible;
  }
}
