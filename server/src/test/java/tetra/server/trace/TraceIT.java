package tetra.server.trace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;

class TraceIT {
  /** Java ends in the same way on Ctrl+C, which a test's processes may have been told to ignore. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalToEndStillGivesTheTrace(@TempDir Path folder) throws Exception {
    Files.writeString(
        folder.resolve("a.ref"),
        "$ENTRY Go { = <Loop 1> } Loop { 9 = <Prout 'x'> <Loop 10>; s.N = <Loop <Add s.N 1>> }");
    Process process = TetraProcess.in(folder).start("trace", "a.ref", "--max-calls", "3");
    assertThat(process.getErrorStream().read()).isEqualTo('x');
    process.toHandle().destroy();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .startsWith("Go  (never returned)\n↳ Loop 1\n↳ Loop 2  … and more calls\nOnly the first");
    assertThat(process.waitFor()).isNotZero();
  }
}
