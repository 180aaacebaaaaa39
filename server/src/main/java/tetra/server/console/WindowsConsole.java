package tetra.server.console;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tetra reads and writes UTF-8, but a Windows console has a code page, such as 866 in Russia. A
 * stream that leads to one is translated. Files and pipes are left alone.
 */
public final class WindowsConsole {
  /** Java spells only a console's code page like this; the system's own is "Cp1251" or "MS932". */
  private static final List<String> PREFIXES = List.of("cp", "ms");

  private WindowsConsole() {}

  /** {@code name} is "stdout" or "stderr". */
  public static OutputStream output(String name, OutputStream stream) {
    Charset codePage = codePage(name);
    return codePage == null ? stream : new CodePageOutput(stream, codePage);
  }

  public static InputStream input(InputStream stream) {
    Charset codePage = codePage("stdin");
    // Before Java 25, only the output's code page is told.
    if (codePage == null && codePage("stdout") != null && Terminal.isInteractive()) {
      codePage = codePage("stdout");
    }
    return codePage == null ? stream : new CodePageInput(stream, codePage);
  }

  private static @Nullable Charset codePage(String stream) {
    String property = stream + ".encoding";
    String name = System.getProperty("sun." + property, System.getProperty(property, ""));
    boolean isCodePage = name.length() > 2 && PREFIXES.contains(name.substring(0, 2));
    Charset charset = isCodePage && Charset.isSupported(name) ? Charset.forName(name) : null;
    return StandardCharsets.UTF_8.equals(charset) ? null : charset;
  }
}
