package tetra.evaluator.pifagor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.AbsentValues;
import tetra.evaluator.Language;
import tetra.evaluator.Schedules;
import tetra.evaluator.Session;
import tetra.evaluator.WatchedSession;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.pifagor.compile.BytecodeCompiler;
import tetra.evaluator.pifagor.interpret.Closure;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.CompiledCode;
import tetra.evaluator.pifagor.interpret.MeteredRun;
import tetra.evaluator.pifagor.value.PrintedValue;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.probe.Clock;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;
import tetra.parser.model.capability.DataflowProgram;
import tetra.parser.pifagor.PifagorFrontend;
import tetra.parser.pifagor.PifagorProgram;
import tetra.parser.text.Location;

/** The Pifagor language. */
public final class Pifagor implements Language, Schedules, AbsentValues {
  /** Fewer calls than this take less time than compiling would. */
  private static final int CALLS_BEFORE_COMPILING = 1000;

  /** With more, the JIT starts on the interpreter, and the hot code then has to wait for it. */
  private static final int CALLS_IN_SMALL_PROGRAM = 100;

  private final Frontend frontend = new PifagorFrontend();
  private final int callsBeforeCompiling;

  /** Null if each program has its own. */
  private final @Nullable Schedule schedule;

  public Pifagor() {
    this(CALLS_BEFORE_COMPILING);
  }

  Pifagor(int callsBeforeCompiling) {
    this(callsBeforeCompiling, null);
  }

  private Pifagor(int callsBeforeCompiling, @Nullable Schedule schedule) {
    this.schedule = schedule;
    this.callsBeforeCompiling = callsBeforeCompiling;
  }

  @Override
  public Frontend frontend() {
    return frontend;
  }

  @Override
  public Language under(Schedule chosen) {
    return new Pifagor(callsBeforeCompiling, chosen);
  }

  @Override
  public Schedule scheduleOf(Program program) {
    return schedule != null ? schedule : ((DataflowProgram) program).schedule();
  }

  @Override
  public Session load(Program program) {
    return new PifagorSession(
        (PifagorProgram) program,
        scheduleOf(program),
        new OnDemand(callsBeforeCompiling),
        null,
        null);
  }

  @Override
  public WatchedSession watch(Program program, Probe probe) {
    Clock clock = probe.clock();
    OnDemand compiler = new OnDemand(clock == null ? callsBeforeCompiling : Long.MAX_VALUE);
    return new PifagorSession(
        (PifagorProgram) program,
        scheduleOf(program),
        compiler,
        probe,
        clock == null ? null : new MeteredRun(clock));
  }

  @Override
  public boolean isAbsent(Value value) {
    return ((PrintedValue) value).content() instanceof Signal;
  }

  /** Correct programs pass the signal all the time. Only that of an empty list is a surprise. */
  @Override
  public Optional<Message> explain(
      Diagnostic error, Location origin, Making making, @Nullable String receiver) {
    if (making != Making.COMPUTED || !spreadsAList(origin.text())) {
      return Optional.empty();
    }
    if (receiver != null) {
      return Optional.of(Message.of("pifagor-run.signal.received", receiver));
    }
    Location guilty = error.location();
    return guilty.source().equals(origin.source()) && guilty.span().encloses(origin.span())
        ? Optional.of(Message.of("pifagor-run.signal.used"))
        : Optional.empty();
  }

  private static boolean spreadsAList(String application) {
    return application.matches("(?s).*:\\s*(\\[\\s*]|parlist)|(\\[\\s*]|parlist)\\s*\\^.*");
  }

  /** Keeps the compiler out of the start of a program that never needs it. */
  private static final class OnDemand implements CompiledCode.Factory {
    private final Threshold threshold;
    private @Nullable BytecodeCompiler compiler;

    OnDemand(long firstCalls) {
      threshold =
          new Threshold(
              firstCalls,
              firstCalls == CALLS_BEFORE_COMPILING ? CALLS_IN_SMALL_PROGRAM : firstCalls);
    }

    @Override
    public Threshold threshold() {
      return threshold;
    }

    @Override
    public CompiledCode compile(CodeUnit unit, boolean onPair) {
      return compiler().compile(unit, onPair);
    }

    @Override
    public @Nullable CompiledCode specialise(Closure closure) {
      return compiler().specialise(closure);
    }

    private synchronized BytecodeCompiler compiler() {
      if (compiler == null) {
        compiler = new BytecodeCompiler();
      }
      return compiler;
    }
  }
}
