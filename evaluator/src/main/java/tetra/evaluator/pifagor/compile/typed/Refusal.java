package tetra.evaluator.pifagor.compile.typed;

/** Says that a function does something which general code does better, or alone can do. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Refusal() {
    super(null, null, false, false);
  }

  static void unless(boolean supported) {
    if (!supported) {
      throw new Refusal();
    }
  }
}
