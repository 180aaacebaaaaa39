package tetra.evaluator.refal;

import tetra.evaluator.ByteMode;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.probe.Probe;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.refal.RefalFrontend;
import tetra.parser.refal.RefalProgram;
import tetra.parser.refal.syntax.Alphabet;

/** The Refal language. */
public final class Refal implements Language, ByteMode {
  /** For the first functions of a program; later ones wait longer. */
  private static final int CALLS_BEFORE_COMPILING = 1000;

  private final RefalFrontend frontend;
  private final Alphabet alphabet;
  private final int callsBeforeCompiling;

  public Refal() {
    this(Alphabet.UNICODE, CALLS_BEFORE_COMPILING);
  }

  Refal(Alphabet alphabet, int callsBeforeCompiling) {
    this.alphabet = alphabet;
    this.frontend = new RefalFrontend(alphabet);
    this.callsBeforeCompiling = callsBeforeCompiling;
  }

  @Override
  public Frontend frontend() {
    return frontend;
  }

  @Override
  public Session load(Program program) {
    return new RefalSession((RefalProgram) program, callsBeforeCompiling, null);
  }

  @Override
  public WatchedSession watch(Program program, Probe probe) {
    return new RefalSession((RefalProgram) program, callsBeforeCompiling, probe);
  }

  @Override
  public boolean readsBytes() {
    return alphabet == Alphabet.BYTES;
  }

  @Override
  public Language inBytes() {
    return new Refal(Alphabet.BYTES, callsBeforeCompiling);
  }
}
