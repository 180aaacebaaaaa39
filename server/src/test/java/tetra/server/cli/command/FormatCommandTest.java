package tetra.server.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.server.cli.CommandRun;
import tetra.server.source.StoredFile;

class FormatCommandTest {
  private static final String UNTIDY = "// Приветствие для всех\ntext<<\"Привет,   мир\" ;\n";
  private static final String TIDY = "// Приветствие для всех\ntext << \"Привет,   мир\";\n";

  @TempDir Path folder;
  private String out;
  private String err;

  private int fmt(Object... arguments) {
    Stream<String> words =
        Stream.concat(Stream.of("fmt"), Stream.of(arguments).map(String::valueOf));
    CommandRun run = CommandRun.of("", words.toArray(String[]::new));
    out = run.out();
    err = run.err();
    return run.status();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void checkListsWhatFormattingThenChanges() throws IOException {
    Path untidy = file("a.pfg", UNTIDY);
    Path tidy = Files.setLastModifiedTime(file("b.pfg", TIDY), FileTime.fromMillis(0));
    assertThat(fmt("--check", folder)).isEqualTo(1);
    assertThat(out).isEqualTo(untidy + "\n");
    assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);

    assertThat(fmt(folder)).isZero();
    assertThat(out).isEqualTo(untidy + "\n");
    assertThat(err).isEqualTo("Files: 2. Formatted: 1. Skipped: 0.\n");
    assertThat(Files.readString(untidy)).isEqualTo(TIDY);
    assertThat(Files.getLastModifiedTime(tidy).toMillis()).isZero();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.pfg", "b.pfg");
    assertThat(fmt("--check", folder)).isZero();
  }

  @Test
  void brokenFilesStayAndDoNotHoldUpTheRest() throws IOException {
    Path broken = file("a.pfg", "a<<(1");
    Path binary = Files.write(folder.resolve("b.pfg"), new byte[] {1, 2, 3, 0, 0, 1});
    Path sound = file("c.pfg", UNTIDY);
    assertThat(fmt(folder)).isEqualTo(1);
    assertThat(err).contains("a.pfg:1:4", "syntax errors", "binary", "Skipped: 2");
    assertThat(broken).hasContent("a<<(1");
    assertThat(binary).hasBinaryContent(new byte[] {1, 2, 3, 0, 0, 1});
    assertThat(Files.readString(sound)).isEqualTo(TIDY);
    assertThat(fmt("--check", broken)).isEqualTo(1);
  }

  @Test
  void projectFileNamesItsSourcesAndWrongUsageChangesNothing() throws IOException {
    Path inside = file("a.pfg", UNTIDY);
    Path outside = file("b.pfg", UNTIDY);
    assertThat(fmt()).isEqualTo(2);
    assertThat(fmt(outside, folder.resolve("missing.pfg"))).isEqualTo(2);
    assertThat(fmt(file("tetra.json", "{"))).isEqualTo(2);
    assertThat(fmt(file("tetra.json", "{\"sources\": [\"a.pfg\"]}"))).isZero();
    assertThat(Files.readString(inside)).isEqualTo(TIDY);
    assertThat(Files.readString(outside)).isEqualTo(UNTIDY);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16LE, false",
    "UTF-16BE, true",
    "UTF-16BE, false",
    "windows-1251, false",
    "IBM866, false",
    "KOI8-R, false"
  })
  void storageIsKept(Charset charset, boolean marked) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      for (byte[] tail : List.of(new byte[0], new byte[] {0x1A}, "\u001A\r\n".getBytes(charset))) {
        Function<String, byte[]> stored =
            text ->
                joined(
                    ((marked ? "\uFEFF" : "") + text.replace("\n", lineEnd)).getBytes(charset),
                    tail);
        Path file = Files.write(folder.resolve("a.pfg"), stored.apply(UNTIDY));
        assertThat(fmt(file)).as(err).isZero();
        assertThat(file).hasBinaryContent(stored.apply(TIDY));
      }
    }
  }

  @Test
  void undecodableBytesAreKept() throws IOException {
    byte[] comment = {
      '/', '/', (byte) 0xFF, (byte) 0xEF, (byte) 0xBF, (byte) 0xBD, (byte) 0xE2, (byte) 0x87, '\n'
    };
    Function<String, byte[]> stored =
        text -> joined(comment, joined(text.getBytes(StandardCharsets.UTF_8), comment));
    for (List<String> options : List.of(List.<String>of(), List.of("--encoding", "us-ascii"))) {
      Path file = Files.write(folder.resolve("a.pfg"), stored.apply(UNTIDY));
      assertThat(fmt(Stream.concat(options.stream(), Stream.of(file)).toArray())).as(err).isZero();
      assertThat(file).hasBinaryContent(stored.apply(TIDY));
    }
  }

  @Test
  void byteThatMayBeALetterIsNotTakenForASpace() throws IOException {
    // This is a no-break space in Windows-1251 and a letter in CP866.
    byte[] bytes = "a<<\u00A01 //\u00E0".getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("a.pfg"), bytes);
    assertThat(fmt(file)).isEqualTo(1);
    assertThat(file).hasBinaryContent(bytes);
    assertThat(fmt("--encoding", "windows-1251", file)).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void readOnlyFileStays() throws IOException {
    Path file =
        Files.setPosixFilePermissions(
            file("a.pfg", UNTIDY), PosixFilePermissions.fromString("r--r--r--"));
    assertThat(fmt(file)).isEqualTo(2);
    assertThat(err).contains("read-only");
    assertThat(Files.readString(file)).isEqualTo(UNTIDY);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void linkAndPermissionsAreKeptAndTheOldBytesAreNeverOverwritten() throws IOException {
    Path target =
        Files.setPosixFilePermissions(
            file("a.pfg", UNTIDY), PosixFilePermissions.fromString("rwxrw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.pfg"), target.getFileName());
    try (InputStream openedEarlier = Files.newInputStream(target)) {
      assertThat(fmt(link)).isZero();
      assertThat(openedEarlier).hasBinaryContent(UNTIDY.getBytes(StandardCharsets.UTF_8));
    }
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(target)).isEqualTo(TIDY);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rwxrw----");
  }

  @Test
  void fileThatWouldOutgrowTheLimitStays() throws IOException {
    String text = "c << " + "(\n".repeat(40) + "1,\n".repeat(25_000) + "1" + ")".repeat(40);
    Path file = file("a.pfg", text);
    assertThat(fmt(file)).isEqualTo(1);
    assertThat(err).contains("would be too large");
    assertThat(Files.readString(file)).isEqualTo(text);
  }

  @Test
  void fileSavedMeanwhileIsNotOverwritten() throws Exception {
    Path file = file("a.pfg", UNTIDY);
    StoredFile stored = new StoredFile(file, "a.pfg", null);
    file("a.pfg", "newer << 1");
    assertThat(stored.replace(TIDY)).isEqualTo(StoredFile.Outcome.CHANGED_MEANWHILE);
    assertThat(file).hasContent("newer << 1");
    assertThat(folder.toFile().list()).containsExactly("a.pfg");
  }

  private static byte[] joined(byte[] start, byte[] end) {
    return ByteBuffer.allocate(start.length + end.length).put(start).put(end).array();
  }
}
