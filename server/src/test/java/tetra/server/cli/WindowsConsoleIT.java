package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;
import tetra.server.console.CodePageOutput;

/** Java on Windows names a console's code page in a property, which these tests set by hand. */
class WindowsConsoleIT {
  private static final Charset CP866 = Charset.forName("cp866");

  @TempDir Path folder;

  @Test
  void resultsAndMessagesAreInTheConsolesCodePage() throws Exception {
    Process process =
        TetraProcess.in(folder)
            .javaOption("-Dsun.stdout.encoding=cp866")
            .javaOption("-Dstderr.encoding=cp866")
            .start("--locale=ru", "eval", "\"Ёж ⇒ 😀\"", "(");
    assertThat(new String(process.getInputStream().readAllBytes(), CP866))
        .isEqualTo("\"Ёж ==> ?\"\n");
    assertThat(new String(process.getErrorStream().readAllBytes(), CP866)).startsWith("ошибка");
  }

  @Test
  void typedTextIsReadInTheCodePageAndAPipeStaysUtf8() throws Exception {
    Process process =
        TetraProcess.in(folder)
            .javaOption("-Dstdin.encoding=cp866")
            .javaOption("-Dstdout.encoding=Cp1251")
            .start("eval", "--jsonl");
    try (OutputStream keys = process.getOutputStream()) {
      keys.write("{\"expr\": \"'ж'\"}\r\n".getBytes(CP866));
      keys.flush();
      assertThat(process.inputReader(StandardCharsets.UTF_8).readLine()).contains("'ж'");
    }
    assertThat(process.waitFor()).isZero();
  }

  @Test
  void aCharacterMayBeSplitBetweenWritesAndOtherBytesPass() throws IOException {
    String text = "я…".repeat(3000);
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    for (int step : new int[] {1, 4, utf8.length}) {
      ByteArrayOutputStream screen = new ByteArrayOutputStream();
      OutputStream console = new CodePageOutput(screen, CP866);
      for (int at = 0; at < utf8.length; at += step) {
        console.write(utf8, at, Math.min(step, utf8.length - at));
      }
      console.write("Да!".getBytes(CP866));
      assertThat(screen.toString(CP866)).isEqualTo("я...".repeat(3000) + "Да!");
    }
  }
}
