package tetra.server.console;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Cancellation;

/**
 * Standard output, buffered for speed, yet flushed within moments and when the process is stopped.
 * Writing never throws: a failure, such as a closed pipe, is remembered and cancels the evaluation.
 */
final class AutoFlushOutput extends OutputStream {
  private static final long FLUSH_INTERVAL_NANOS = 30_000_000;
  private static final long LAST_FLUSH_MILLIS = 1000;

  private final OutputStream target;
  private final Cancellation cancellation;
  private final byte[] buffer = new byte[1 << 15];
  private int size;
  private boolean flushesItself;
  private volatile boolean exiting;
  private volatile @Nullable IOException failure;

  AutoFlushOutput(OutputStream target, Cancellation cancellation) {
    this.target = target;
    this.cancellation = cancellation;
  }

  @Nullable IOException failure() {
    return failure;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    if (length > buffer.length - size) {
      flush();
    }
    if (length > buffer.length) {
      send(bytes, offset, length);
    } else {
      System.arraycopy(bytes, offset, buffer, size, length);
      size += length;
    }
  }

  @Override
  public synchronized void flush() {
    send(buffer, 0, size);
    size = 0;
  }

  private void send(byte[] bytes, int offset, int length) {
    if (failure != null || length == 0) {
      return;
    }
    try {
      target.write(bytes, offset, length);
    } catch (IOException e) {
      failure = e;
      cancellation.request();
    }
  }

  /** From now on, flushes without being asked. */
  synchronized void keepFlushing() {
    if (flushesItself) {
      return;
    }
    flushesItself = true;
    Thread flusher = new Thread(this::flushUntilExit, "output");
    flusher.setDaemon(true);
    flusher.start();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> awaitLastFlush(flusher)));
  }

  private void flushUntilExit() {
    while (!exiting) {
      flush();
      LockSupport.parkNanos(FLUSH_INTERVAL_NANOS);
    }
    flush();
  }

  /** The wait is bounded, or a reader that has stopped reading would keep Ctrl+C from working. */
  private void awaitLastFlush(Thread flusher) {
    exiting = true;
    LockSupport.unpark(flusher);
    try {
      flusher.join(LAST_FLUSH_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
