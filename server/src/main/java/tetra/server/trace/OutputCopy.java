package tetra.server.trace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import tetra.evaluator.result.Excerpt;

/** Passes a program's output on, and keeps its start for the page. */
public final class OutputCopy extends OutputStream {
  public static final int MAX_BYTES = 20_000;

  private final OutputStream target;
  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private volatile boolean isCut;

  public OutputCopy(OutputStream target) {
    this.target = target;
  }

  public Excerpt printed() {
    return new Excerpt(start.toString(StandardCharsets.UTF_8), isCut);
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int kept = Math.min(length, MAX_BYTES - start.size());
    start.write(bytes, offset, kept);
    if (kept < length) {
      isCut = true;
    }
    target.write(bytes, offset, length);
  }
}
