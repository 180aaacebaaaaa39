package tetra.release;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Runs under Wine, and gives the line in {@code %LINE%} pipes of Windows, as an editor there would.
 * A Unix pipe does not behave like one.
 */
final class PipeRelay {
  private PipeRelay() {}

  public static void main(String[] unused) throws Exception {
    Process command = new ProcessBuilder("cmd", "/c", "%LINE%").redirectErrorStream(true).start();
    new Thread(() -> copy(System.in, command.getOutputStream())).start();
    copy(command.getInputStream(), System.out);
    Runtime.getRuntime().halt(command.waitFor());
  }

  private static void copy(InputStream from, OutputStream to) {
    try (to) {
      for (int next = from.read(); next >= 0; next = from.read()) {
        to.write(next);
        to.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
