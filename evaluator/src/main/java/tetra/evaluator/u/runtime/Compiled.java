package tetra.evaluator.u.runtime;

/** A function as JVM code. It does what {@link Closure#apply} does when nobody watches. */
public abstract class Compiled {
  public abstract Object run(Machine machine, Object closure, Object argument);
}
