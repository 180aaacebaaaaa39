package tetra.evaluator.pifagor.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.runtime.Closure;
import tetra.evaluator.pifagor.runtime.Code;
import tetra.evaluator.pifagor.runtime.Constant;
import tetra.evaluator.pifagor.runtime.Layout;
import tetra.evaluator.pifagor.runtime.Node;
import tetra.evaluator.pifagor.runtime.Unit;
import tetra.parser.pifagor.Global;
import tetra.parser.pifagor.Resolved;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;

/** Lowers the top-level definitions that an evaluation can reach, each of them once. */
public final class Linker {
  /** Whether each function and top-level expression also gets a detailed body. */
  final boolean watched;

  private final Code.Factory compiler;
  private final IdentityHashMap<Global, Node> references = new IdentityHashMap<>();
  private final IdentityHashMap<Global, Lowered> definitions = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Global> constantsByExpression = new IdentityHashMap<>();
  private final Deque<Global> waiting = new ArrayDeque<>();
  private final List<Unit> units = new ArrayList<>();

  /** A top-level expression in executable form, and what it mentions. */
  public static final class Lowered {
    final Unit unit;
    final List<Global> mentions = new ArrayList<>();
    boolean mentionsOut;

    Lowered(Unit unit) {
      this.unit = unit;
    }

    public Closure closure() {
      return new Closure(unit, Closure.NO_CAPTURES);
    }
  }

  /** The definitions that some expressions can reach, and whether any of it can print. */
  public record Reach(Set<Global> globals, boolean prints) {}

  public Linker(Code.Factory compiler, boolean watched) {
    this.watched = watched;
    this.compiler = compiler;
  }

  public Lowered lower(Resolved snippet, Budget budget) {
    Location place = snippet.source().at(snippet.expression().span());
    Lowered lowered = new Lowered(newUnit(new Layout(null, place), place, null));
    new Lowering(this, snippet, lowered, budget).defineExpression();
    return lowered;
  }

  /** Announces the constants, since one may be bound in the middle of another's expression. */
  public void know(Collection<Global> constants) {
    for (Global constant : constants) {
      constantsByExpression.put(constant.expression(), constant);
    }
  }

  @Nullable Global constantDefinedAs(Expr expression) {
    return constantsByExpression.get(expression);
  }

  /** What computes a constant. */
  public Lowered lowered(Global global) {
    reference(global, global.location());
    return Objects.requireNonNull(definitions.get(global));
  }

  public Constant constant(Global global) {
    return ((Node.ReadConstant) reference(global, global.location())).constant();
  }

  /** Null if no evaluation has computed the constant yet. */
  public @Nullable Object valueIfComputed(Global constant) {
    return references.get(constant) instanceof Node.ReadConstant read
        ? read.constant().valueIfComputed()
        : null;
  }

  /** Finishes lowering all that the roots need, and tells what that is. */
  public Reach link(List<Lowered> roots, Budget budget) {
    for (Global global = waiting.peek(); global != null; global = waiting.peek()) {
      budget.check();
      Lowering lowering = new Lowering(this, global, lowered(global), budget);
      if (global.expression() instanceof Expr.Funcdef function) {
        lowering.defineFunction(function);
      } else {
        lowering.defineExpression();
      }
      waiting.remove();
    }
    Set<Global> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Lowered> unvisited = new ArrayDeque<>(roots);
    boolean prints = false;
    for (Lowered next = unvisited.poll(); next != null; next = unvisited.poll()) {
      prints |= next.mentionsOut;
      for (Global global : next.mentions) {
        if (reached.add(global)) {
          unvisited.add(lowered(global));
        }
      }
    }
    return new Reach(reached, prints);
  }

  /** Keeps the calls that will not fork on the compiled path. */
  public void setGates(boolean parallel) {
    for (Unit unit : units) {
      if (parallel && unit.forks()) {
        unit.gate.reset();
      } else {
        unit.gate.shut();
      }
    }
  }

  Unit newUnit(Layout layout, Location place, @Nullable String title) {
    Unit unit = new Unit(layout, place, title, compiler);
    // The gates of a watched program stay open until the probe drops their functions.
    if (!watched) {
      units.add(unit);
    }
    return unit;
  }

  /** A literal for a function or a type; a read for a constant. */
  Node reference(Global global, Location use) {
    Node known = references.get(global);
    if (known == null) {
      Layout layout = new Layout(global.name(), global.location());
      Unit unit = newUnit(layout, global.location(), global.isConstant() ? null : global.name());
      known =
          global.expression() instanceof Expr.Funcdef function
              ? new Node.Literal(Closure.define(unit, function.typedef(), Closure.NO_CAPTURES))
              : new Node.ReadConstant(new Constant(global.name()), use);
      references.put(global, known);
      definitions.put(global, new Lowered(unit));
      waiting.add(global);
    }
    return known instanceof Node.ReadConstant read
        ? new Node.ReadConstant(read.constant(), use)
        : known;
  }
}
