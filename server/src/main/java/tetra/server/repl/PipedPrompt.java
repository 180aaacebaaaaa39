package tetra.server.repl;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Reads entries from a pipe or a file, in UTF-8, and shows no prompt. */
public final class PipedPrompt implements Prompt {
  private final InputStream source;

  public PipedPrompt(InputStream source) {
    this.source = new BufferedInputStream(source);
  }

  @Override
  public @Nullable String read(ReplSession session) throws IOException {
    String entry = null;
    for (byte[] bytes = nextLine(); bytes.length > 0; bytes = nextLine()) {
      String line =
          new String(bytes, StandardCharsets.UTF_8).replaceAll("^\uFEFF|[\\r\\n\\x1A]+$", "");
      entry = entry == null ? line : entry + "\n" + line;
      // A script has no need to give up on an open bracket.
      if (!Prompt.isUnfinished(entry.stripTrailing() + (line.isBlank() ? "\n" : ""), session)) {
        break;
      }
    }
    return entry;
  }

  @Override
  public InputStream input() {
    return new LineInput() {
      @Override
      byte[] nextLine() throws IOException {
        return PipedPrompt.this.nextLine();
      }
    };
  }

  private synchronized byte[] nextLine() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int b = source.read(); b >= 0; b = source.read()) {
      line.write(b);
      if (b == '\n') {
        break;
      }
    }
    return line.toByteArray();
  }

  @Override
  public void close() {}
}
