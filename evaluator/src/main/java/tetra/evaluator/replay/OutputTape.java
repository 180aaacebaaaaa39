package tetra.evaluator.replay;

import java.io.IOException;
import java.io.OutputStream;

/** How much has been written to one stream. The bytes themselves need not be kept. */
final class OutputTape {
  private final EffectLog log;
  private long length;

  OutputStream target = OutputStream.nullOutputStream();

  OutputTape(EffectLog log) {
    this.log = log;
  }

  Writer writer(Pass pass) {
    return new Writer(pass);
  }

  /** Drops the bytes that an earlier run has written. */
  final class Writer extends OutputStream {
    private final Pass pass;
    private long position;

    private Writer(Pass pass) {
      this.pass = pass;
    }

    @Override
    public void write(int b) throws IOException {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
      int repeated = (int) Math.min(count, Math.max(0, length - position));
      position += count;
      if (repeated < count && pass.isLive()) {
        length = position;
        try {
          target.write(bytes, offset + repeated, count - repeated);
        } catch (IOException e) {
          log.giveUp();
          throw e;
        }
      }
    }

    @Override
    public void flush() throws IOException {
      if (pass.isLive() && position == length) {
        target.flush();
      }
    }

    @Override
    public void close() throws IOException {
      if (pass.isLive()) {
        OutputStream open = target;
        target = OutputStream.nullOutputStream();
        open.close();
      }
    }
  }
}
