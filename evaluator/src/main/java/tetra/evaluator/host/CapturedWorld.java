package tetra.evaluator.host;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Stop;
import tetra.parser.message.Message;

/** A world that keeps the start of what is printed and lets nothing out. */
public final class CapturedWorld implements World {
  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();
  private final int maxBytes;
  private final @Nullable SystemAccess outside;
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

  /** A sealed world with empty input. */
  public CapturedWorld(int maxBytes) {
    this(maxBytes, new SandboxedSystem(InputStream.nullInputStream()));
  }

  private CapturedWorld(int maxBytes, @Nullable SystemAccess outside) {
    this.maxBytes = maxBytes;
    this.outside = outside;
  }

  /** For an evaluation on request: it has this input and a clock, but no files or processes. */
  public static CapturedWorld sealed(int maxBytes, String input) {
    byte[] bytes = input.getBytes(StandardCharsets.UTF_8);
    return new CapturedWorld(maxBytes, new SandboxedSystem(new ByteArrayInputStream(bytes)));
  }

  /** For an evaluation that nobody asked for: any effect but printing stops it. */
  public static CapturedWorld unasked(int maxBytes) {
    return new CapturedWorld(maxBytes, null);
  }

  /** A reply holds standard output alone, whereas a hover shows all that was printed. */
  @Override
  public OutputStream errors() {
    return outside == null ? output : OutputStream.nullOutputStream();
  }

  @Override
  public SystemAccess system(Budget budget) {
    if (outside == null) {
      throw new Stop(Outcome.Status.EFFECT_REFUSED, Message.of("run.effects"), null);
    }
    return outside;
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
