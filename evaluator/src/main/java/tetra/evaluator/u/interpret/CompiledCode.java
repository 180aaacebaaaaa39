package tetra.evaluator.u.interpret;

/** A function as JVM code. It does what {@link Closure#start} does when nobody watches. */
public abstract class CompiledCode {
  public abstract Object run(Machine machine, Object closure, Object argument);
}
