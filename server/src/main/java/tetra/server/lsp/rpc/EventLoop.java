package tetra.server.lsp.rpc;

import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The one thread that owns the server's state. It takes messages in the order of their arrival, and
 * never waits for the client or for an evaluation.
 */
public final class EventLoop implements Executor {
  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(1, Threads.named("analysis"));
  private final Consumer<Throwable> faults;

  /** A task that throws is reported to {@code faults}, and the loop goes on. */
  EventLoop(Consumer<Throwable> faults) {
    this.faults = faults;
    thread.setRejectedExecutionHandler(new ThreadPoolExecutor.DiscardPolicy());
  }

  @Override
  public void execute(Runnable task) {
    after(Duration.ZERO, task);
  }

  @SuppressWarnings("FutureReturnValueIgnored")
  public // The task reports its own faults.
  void after(Duration delay, Runnable task) {
    thread.schedule(() -> guarded(task), delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  public void stop() {
    thread.shutdownNow();
  }

  private void guarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | VirtualMachineError fault) {
      faults.accept(fault);
    }
  }
}
