package tetra.evaluator.replay;

import java.io.IOException;
import java.io.OutputStream;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;

/** One run's position in an {@link EffectLog}. */
public final class Pass {
  private final EffectLog log;
  private final boolean mayGoFurther;
  private final InputTape.Reader input;
  private final OutputTape.Writer output;
  private final OutputTape.Writer dataOutput;
  private final OutputTape.Writer errors;
  private int answered;
  private volatile boolean abandoned;

  /** A request to the real system. */
  interface Request<T> {
    T make() throws IOException;
  }

  Pass(EffectLog log, boolean mayGoFurther) {
    this.log = log;
    this.mayGoFurther = mayGoFurther;
    input = log.input.reader(this);
    output = log.output.writer(this);
    dataOutput = log.dataOutput.writer(this);
    errors = log.errors.writer(this);
  }

  /** The host for this run's next evaluation. */
  public Host over(Host host) {
    World real = host.world();
    log.output.target = real.output();
    log.dataOutput.target = real.dataOutput();
    log.errors.target = real.errors();
    World logged =
        new World() {
          @Override
          public OutputStream output() {
            return output;
          }

          @Override
          public OutputStream dataOutput() {
            return dataOutput;
          }

          @Override
          public OutputStream errors() {
            return errors;
          }

          @Override
          public void warn(Message reason) {
            if (isLive()) {
              real.warn(reason);
            }
          }

          @Override
          public SystemAccess system(Budget budget) {
            SystemAccess system = real.system(budget);
            return log.isWhole() ? new LoggedSystem(log, Pass.this, system, input) : system;
          }
        };
    return new Host(logged, host.limits(), host.cancellation(), host.threads());
  }

  /** Cuts the run off from the world, so that it neither flushes nor closes a file as it ends. */
  public void abandon() {
    abandoned = true;
  }

  boolean isLive() {
    return mayGoFurther && !abandoned;
  }

  void requireLive() {
    if (!isLive()) {
      throw diverged();
    }
  }

  private static Stop diverged() {
    return new Stop(Outcome.Status.CANCELLED, Message.of("run.cancelled"), null);
  }

  /** The logged answer to the next request, or else the real one. */
  @SuppressWarnings("unchecked") // Requests with one name have answers of one type.
  <T> T ask(String name, Request<T> request) throws IOException {
    if (answered < log.answers.size()) {
      EffectLog.Answer answer = log.answers.get(answered++);
      if (!answer.request().equals(name)) {
        throw diverged();
      }
      if (answer.value() instanceof IOException failure) {
        throw failure;
      }
      return (T) answer.value();
    }
    requireLive();
    try {
      T value = request.make();
      record(name, value);
      return value;
    } catch (IOException failure) {
      record(name, failure);
      throw failure;
    }
  }

  private void record(String name, Object value) {
    log.record(name, value);
    answered = log.answers.size();
  }
}
