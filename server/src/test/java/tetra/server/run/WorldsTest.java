package tetra.server.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Decoding;
import tetra.evaluator.host.Host;
import tetra.evaluator.host.Supervisor;
import tetra.evaluator.host.SystemAccess;
import tetra.evaluator.host.World;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Catalogue;
import tetra.parser.text.Source;
import tetra.server.console.Terminal;

class WorldsTest {
  @TempDir Path folder;

  private interface Effects {
    void have(SystemAccess outside) throws IOException;
  }

  private static Outcome.Status status(World world, Duration limit, Effects effects) {
    return Supervisor.supervise(
            Host.of(world, Limits.ofTime(limit)),
            Source.withoutFile("test", "").whole(),
            budget -> {
              try {
                effects.have(world.system(budget));
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
              return Outcome.of(sink -> {});
            })
        .status();
  }

  private static void succeeds(World world, Effects effects) {
    assertThat(status(world, Duration.ofMinutes(1), effects)).isEqualTo(Outcome.Status.OK);
  }

  private static World real(InputStream input) {
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new RealWorld(
        nowhere,
        nowhere,
        nowhere,
        new StandardInput(decoding -> input),
        new DataEncoding(new Terminal(input, nowhere, nowhere, new Catalogue()), null),
        List.of(),
        null);
  }

  @Test
  void blockedReadEndsWithTheTimeAndLosesNoInput() throws IOException {
    PipedOutputStream keyboard = new PipedOutputStream();
    World world = real(new PipedInputStream(keyboard));
    assertThat(status(world, Duration.ofMillis(50), outside -> outside.input(Decoding.NONE).read()))
        .isEqualTo(Outcome.Status.LIMIT);
    keyboard.write('x');
    keyboard.close();
    succeeds(
        world,
        outside -> assertThat(outside.input(Decoding.NONE).readAllBytes()).containsExactly('x'));
  }

  @Test
  void realFilesAreReplacedAppendedAndRead() throws IOException {
    String name = folder.resolve("data").toString();
    succeeds(
        real(InputStream.nullInputStream()),
        outside -> {
          outside.replace(name, new byte[] {1, 1});
          outside.replace(name, new byte[] {2});
          try (OutputStream file = outside.write(name, true, Decoding.NONE)) {
            file.write(3);
          }
          try (InputStream file = outside.read(name, Decoding.NONE)) {
            assertThat(file.readAllBytes()).containsExactly(2, 3);
          }
          outside.remove(name);
          assertThat(outside.shell("exit 3")).isEqualTo(3);
        });
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void sealedWorldHasItsInputAndNothingElse() throws IOException {
    String name = Files.writeString(folder.resolve("data"), "kept").toString();
    succeeds(
        CapturedWorld.sealed(0, "a"),
        outside -> {
          assertThat(outside.input(Decoding.NONE).readAllBytes()).containsExactly('a');
          assertThatThrownBy(() -> outside.read(name, Decoding.NONE))
              .isInstanceOf(NoSuchFileException.class);
          assertThatThrownBy(() -> outside.write(name, false, Decoding.NONE))
              .isInstanceOf(IOException.class);
          assertThatThrownBy(() -> outside.shell("exit 0")).isInstanceOf(IOException.class);
        });
  }

  @Test
  void unaskedWorldRefuses() {
    assertThat(status(CapturedWorld.unasked(0), Duration.ofMinutes(1), outside -> {}))
        .isEqualTo(Outcome.Status.EFFECT_REFUSED);
  }
}
