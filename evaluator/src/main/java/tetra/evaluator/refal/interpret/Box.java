package tetra.evaluator.refal.interpret;

/** A {@code $SWAP} function, which keeps its argument and gives the previous one. */
final class Box extends Callee {
  private final String name;

  Box(String name) {
    this.name = name;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Object call(Machine machine, int depth, Object argument) {
    machine.steps++;
    return machine.context.store().swap(this, argument);
  }
}
