package tetra.server.run;

import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;

/** Buffers a stream that may block. A read that its reader gave up on serves the next reader. */
final class InterruptibleInput {
  private final InputStream source;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int end;
  private @Nullable Future<Integer> pending;

  InterruptibleInput(InputStream source) {
    this.source = source;
  }

  InputStream within(Budget budget) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return position < end || fill(budget) ? buffer[position++] & 0xFF : -1;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0 && position == end && !fill(budget)) {
          return -1;
        }
        int count = Math.min(length, end - position);
        System.arraycopy(buffer, position, bytes, offset, count);
        position += count;
        return count;
      }

      @Override
      public void close() throws IOException {
        source.close();
      }
    };
  }

  private boolean fill(Budget budget) throws IOException {
    if (pending == null) {
      pending = BlockingCalls.start(() -> source.read(buffer));
    }
    end = Math.max(0, BlockingCalls.await(pending, budget));
    position = 0;
    pending = null;
    return end > 0;
  }
}
