package tetra.evaluator.pifagor.compile.typed;

/** Says that the path being compiled gives no value: it fails, or calls what never returns. */
final class DeadEnd extends RuntimeException {
  private static final long serialVersionUID = 1L;

  DeadEnd() {
    super(null, null, false, false);
  }
}
