package tetra.parser.u.resolve;

/** A global name as one step of a program defines it. A later step may hide it. */
public final class Global {
  public final Step step;
  public final Variable variable;

  Global(Step step, Variable variable) {
    this.step = step;
    this.variable = variable;
  }

  public Step step() {
    return step;
  }

  public Variable variable() {
    return variable;
  }
}
