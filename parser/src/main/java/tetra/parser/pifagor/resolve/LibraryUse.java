package tetra.parser.pifagor.resolve;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * A function of the library as one mention in a program uses it. All its code counts as standing at
 * that mention, so whatever goes wrong inside points there, and no run has to track the caller.
 */
final class LibraryUse implements Global {
  private final Global function;
  private final Location mention;

  /** The functions that this mention has reached so far. */
  private final Map<Global, LibraryUse> reached;

  private LibraryUse(Global function, Location mention, Map<Global, LibraryUse> reached) {
    this.function = function;
    this.mention = mention;
    this.reached = reached;
  }

  /** The library's constants are literals, so a run has none of them to compute. */
  static Referent of(Global global, Location mention) {
    return global.expression() instanceof Expr.FloatLiteral number
        ? new Referent.Given(number.value())
        : new Referent.Single(new LibraryUse(global, mention, new ConcurrentHashMap<>()));
  }

  @Override
  public Referent referentOf(Expr.Name name) {
    Referent referent = function.referentOf(name);
    return referent instanceof Referent.Single single
        ? new Referent.Single(
            reached.computeIfAbsent(
                single.global(), helper -> new LibraryUse(helper, mention, reached)))
        : referent;
  }

  @Override
  public boolean isLibrary() {
    return true;
  }

  @Override
  public Location placeOf(Span span) {
    return mention;
  }

  @Override
  public Location location() {
    return mention;
  }

  @Override
  public String name() {
    return function.name();
  }

  @Override
  public boolean isBlocked() {
    return false;
  }

  @Override
  public Source source() {
    return function.source();
  }

  @Override
  public Expr expression() {
    return function.expression();
  }

  @Override
  public List<Target> localsAt(int offset) {
    return function.localsAt(offset);
  }
}
