package tetra.evaluator;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;

/** A world that keeps the start of what is printed and lets nothing out. */
public final class CapturedWorld implements World {
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final int maxBytes;
  private volatile boolean cut;

  private final OutputStream output =
      new OutputStream() {
        @Override
        public void write(int b) {
          write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
          int room = maxBytes - kept.size();
          kept.write(bytes, offset, Math.min(room, length));
          if (length > room) {
            cut = true;
          }
        }
      };

  public CapturedWorld(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  @Override
  public OutputStream output() {
    return output;
  }

  public Excerpt printed() {
    String text = kept.toString(StandardCharsets.UTF_8);
    boolean splitsCharacter = cut && text.endsWith("\uFFFD");
    return new Excerpt(splitsCharacter ? text.substring(0, text.length() - 1) : text, cut);
  }
}
