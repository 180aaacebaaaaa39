package tetra.evaluator.pifagor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.debug.TracedSession;
import tetra.evaluator.debug.Tracer;
import tetra.evaluator.meter.Meter;
import tetra.evaluator.pifagor.compiler.BytecodeCompiler;
import tetra.evaluator.pifagor.lowering.Linker;
import tetra.evaluator.pifagor.runtime.Code;
import tetra.evaluator.pifagor.runtime.Metering;
import tetra.evaluator.pifagor.runtime.Unit;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.pifagor.PifagorFrontend;
import tetra.parser.pifagor.PifagorProgram;

/** The Pifagor language. */
public final class Pifagor implements Language {
  /** Fewer calls than this take less time than compiling would. */
  private static final int CALLS_BEFORE_COMPILING = 1000;

  private final Frontend frontend = new PifagorFrontend();
  private final int callsBeforeCompiling;

  public Pifagor() {
    this(CALLS_BEFORE_COMPILING);
  }

  Pifagor(int callsBeforeCompiling) {
    this.callsBeforeCompiling = callsBeforeCompiling;
  }

  @Override
  public Frontend frontend() {
    return frontend;
  }

  @Override
  public Session load(Program program) {
    return new PifagorSession((PifagorProgram) program, new OnDemand(callsBeforeCompiling));
  }

  @Override
  public TracedSession trace(Program program, Tracer tracer) {
    return new TracedPifagor((PifagorProgram) program, tracer);
  }

  @Override
  public Optional<Session> meter(Program program, Meter meter) {
    Linker linker = new Linker(new NeverCompile(), Linker.Purpose.METER);
    return Optional.of(
        new PifagorSession((PifagorProgram) program, linker, null, new Metering(meter)));
  }

  /** Keeps the compiler out of the start of a program that never needs it. */
  private static final class OnDemand implements Code.Factory {
    private final int threshold;
    private @Nullable BytecodeCompiler compiler;

    OnDemand(int threshold) {
      this.threshold = threshold;
    }

    @Override
    public long threshold() {
      return threshold;
    }

    @Override
    public Code compile(Unit unit, boolean onPair) {
      return compiler().compile(unit, onPair);
    }

    private synchronized BytecodeCompiler compiler() {
      if (compiler == null) {
        compiler = new BytecodeCompiler();
      }
      return compiler;
    }
  }
}
