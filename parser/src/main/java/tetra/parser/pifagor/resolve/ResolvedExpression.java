package tetra.parser.pifagor.resolve;

import java.util.List;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A top-level expression whose names are resolved: that of a definition or of a snippet. */
public interface ResolvedExpression {
  Source source();

  /** Without the top-level bindings around it. */
  Expr expression();

  /** The meaning of a name inside {@link #expression()}, which must be free of errors. */
  Referent referentOf(Expr.Name name);

  /** The local names in scope at an offset, the innermost and latest first. */
  List<Target> localsAt(int offset);

  /** Whether it is the library's code, which is not watched and not named in messages. */
  default boolean isLibrary() {
    return false;
  }

  /** The place to which a run points for this part of the text. */
  default Location placeOf(Span span) {
    return source().at(span);
  }
}
