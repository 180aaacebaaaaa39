package tetra.evaluator.schedule;

import tetra.parser.text.Location;

/** An application: the only work that takes time and a processor. */
public abstract class TimedWork extends Work {
  protected TimedWork(Scope scope, int index) {
    super(scope, index);
  }

  /** The whole application, as a probe knows it. */
  protected Location extent() {
    return place();
  }

  /** Whether it shows which of two such applications in one tick finishes first. */
  protected abstract boolean isOrdered();

  /** Its time is over: it gives its result, has its effect or starts a body. */
  protected abstract void finish();
}
