package tetra.parser.pifagor.lint;

import org.jspecify.annotations.Nullable;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;

/** What the names in one file mean, as far as no other file can change that. */
public interface KnownNames {
  /** The parameter or local binding that a name stands for. */
  @Nullable Target local(Expr.Name name);

  /** The predefined thing that a name stands for, if no program may bind that name. */
  @Nullable Builtin reserved(Expr.Name name);

  /** Whether computing the expression may print, so that it is of use even with no result. */
  boolean mayPrint(Expr expression);
}
