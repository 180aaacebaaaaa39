package tetra.evaluator.pifagor.ready;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.value.NamedValue;
import tetra.evaluator.schedule.Scope;

/** The value of a {@code funcdef}, or of a {@code typedef} with its predicate. */
final class UserFunction implements NamedValue {
  final Code.Unit unit;
  final Object[] outerVariables;

  /** For a local function, the scope that made it. */
  final @Nullable Scope maker;

  private final String name;
  private final boolean isType;

  UserFunction(
      Code.Unit unit, String name, boolean isType, Object[] outerVariables, @Nullable Scope maker) {
    this.unit = unit;
    this.name = name;
    this.isType = isType;
    this.outerVariables = outerVariables;
    this.maker = maker;
  }

  UserFunction predicate() {
    return new UserFunction(unit, name, false, outerVariables, maker);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isType() {
    return isType;
  }

  @Override
  public boolean isLibrary() {
    return unit.library;
  }
}
