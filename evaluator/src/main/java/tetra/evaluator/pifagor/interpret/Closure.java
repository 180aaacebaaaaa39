package tetra.evaluator.pifagor.interpret;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.NamedValue;

/** A unit with the values that it captured. That of a function is the function's value. */
public final class Closure implements NamedValue {
  public static final Object[] NO_CAPTURES = {};

  public final CodeUnit unit;
  public final Object[] captured;

  /** The watched call that made a delayed list or a handler, or the detailed one, a function. */
  final @Nullable WatchedCall partOf;

  /** Races on these two only change when the closure gets its code. */
  private long calls;

  private @Nullable CompiledCode code;

  public Closure(CodeUnit unit, Object[] captured) {
    this(unit, captured, null);
  }

  Closure(CodeUnit unit, Object[] captured, @Nullable WatchedCall partOf) {
    this.unit = unit;
    this.captured = captured;
    this.partOf = partOf;
  }

  /** A function or a type. Each gap in {@code captured} stands for the new value itself. */
  public static NamedValue define(CodeUnit unit, boolean type, Object[] captured) {
    return define(unit, type, captured, null);
  }

  static NamedValue define(
      CodeUnit unit, boolean type, Object[] captured, @Nullable WatchedCall partOf) {
    Closure closure = new Closure(unit, captured, partOf);
    NamedValue value = type ? new UserType(closure) : closure;
    for (int i = 0; i < captured.length; i++) {
      if (captured[i] == null) {
        captured[i] = value;
      }
    }
    return value;
  }

  /**
   * Counts calls that are about to happen, and gives null while they are to be interpreted. A very
   * hot closure gets code of its own, which calls the functions that it captured directly.
   */
  @Nullable CompiledCode codeFor(int comingCalls) {
    CompiledCode own = code;
    if (own != null) {
      return own;
    }
    if (captured.length == 0 || unit.title == null || unit.watched) {
      return unit.codeFor(comingCalls);
    }
    if (calls + comingCalls <= unit.closureThreshold) {
      calls += comingCalls;
      return unit.codeFor(comingCalls);
    }
    own = unit.compiler.specialise(this);
    own = own == null ? unit.codeFor(comingCalls) : own;
    code = own;
    return own;
  }

  @Override
  public String name() {
    return Objects.requireNonNull(unit.title);
  }

  @Override
  public boolean isType() {
    return false;
  }

  @Override
  public boolean isLibrary() {
    return unit.layout.library;
  }

  /** Copies variables out of a frame, leaving a gap for each of the new value's own names. */
  static Object[] capture(Object[] slots, List<Variable> sources, List<Variable> ownNames) {
    Object[] captured = new Object[sources.size()];
    for (int i = 0; i < captured.length; i++) {
      if (!ownNames.contains(sources.get(i))) {
        captured[i] = slots[sources.get(i).slot];
      }
    }
    return captured;
  }
}
