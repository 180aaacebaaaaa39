package tetra.evaluator.pifagor.value;

/** The signal, and "no choice", which differs from it only as a function. */
public final class Signal extends SpecialValue {
  public static final Signal PLAIN = new Signal();
  public static final Signal NO_CHOICE = new Signal();

  private Signal() {}
}
