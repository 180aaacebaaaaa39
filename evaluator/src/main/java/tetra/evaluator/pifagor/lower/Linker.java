package tetra.evaluator.pifagor.lower;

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
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.CompiledCode;
import tetra.evaluator.pifagor.interpret.Constant;
import tetra.evaluator.pifagor.interpret.FrameLayout;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.text.Location;

/** Lowers the top-level definitions that an evaluation can reach, each of them once. */
public final class Linker {
  /** Whether each function and top-level expression also gets a detailed body. */
  final boolean watched;

  /** Whether any text lowered so far makes a float. */
  boolean showsFloats;

  private final CompiledCode.Factory compiler;
  private final IdentityHashMap<Global, Node> references = new IdentityHashMap<>();
  private final IdentityHashMap<Global, Lowered> definitions = new IdentityHashMap<>();
  private final IdentityHashMap<Expr, Global> constantsByExpression = new IdentityHashMap<>();
  private final Deque<Global> waiting = new ArrayDeque<>();
  private final List<CodeUnit> units = new ArrayList<>();

  /** A top-level expression in executable form, and what it mentions. */
  public static final class Lowered {
    final CodeUnit unit;
    final List<Global> mentions = new ArrayList<>();
    boolean mentionsEffect;

    Lowered(CodeUnit unit) {
      this.unit = unit;
    }

    public Closure closure() {
      return new Closure(unit, Closure.NO_CAPTURES);
    }
  }

  /** The definitions that some expressions can reach, and whether any of it can print or read. */
  public record Reach(Set<Global> globals, boolean prints) {}

  public Linker(CompiledCode.Factory compiler, boolean watched) {
    this.watched = watched;
    this.compiler = compiler;
  }

  public Lowered lower(ResolvedExpression snippet, Budget budget) {
    Location place = snippet.source().at(snippet.expression().span());
    Lowered lowered = new Lowered(newUnit(new FrameLayout(null, place, false), place, null));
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
    for (int i = 0; showsFloats && i < units.size(); i++) {
      units.get(i).layout.mayGetFloats = true;
    }
    Set<Global> reached = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Lowered> unvisited = new ArrayDeque<>(roots);
    boolean prints = false;
    for (Lowered next = unvisited.poll(); next != null; next = unvisited.poll()) {
      prints |= next.mentionsEffect;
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
    for (CodeUnit unit : units) {
      unit.mayFork = parallel && unit.forks();
      if (unit.mayFork) {
        unit.gate.reset();
      } else {
        unit.gate.shut();
      }
    }
  }

  CodeUnit newUnit(FrameLayout layout, Location place, @Nullable String title) {
    CodeUnit unit = new CodeUnit(layout, place, title, compiler);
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
      FrameLayout layout = new FrameLayout(global.name(), global.location(), global.isLibrary());
      CodeUnit unit =
          newUnit(layout, global.location(), global.isConstant() ? null : global.name());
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
