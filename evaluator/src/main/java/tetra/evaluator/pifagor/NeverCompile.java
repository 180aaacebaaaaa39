package tetra.evaluator.pifagor;

import tetra.evaluator.pifagor.runtime.Code;
import tetra.evaluator.pifagor.runtime.Unit;

/** Keeps every call in an interpreter, since only there can it be traced or metered. */
final class NeverCompile implements Code.Factory {
  @Override
  public long threshold() {
    return Long.MAX_VALUE;
  }

  @Override
  public Code compile(Unit unit, boolean onPair) {
    throw new IllegalStateException("No unit is ever hot");
  }
}
