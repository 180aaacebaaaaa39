package tetra.server.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The encodings of what programs read and write. */
class DataFilesTest {
  private static final String LINE = "12 котёнок спит на окне";
  private static final Charset WINDOWS = Charset.forName("windows-1251");

  @TempDir Path folder;

  private String file(String name, byte[] content) throws IOException {
    return Files.write(folder.resolve(name), content).toString().replace('\\', '/');
  }

  private String refal(String text) throws IOException {
    return file("a.ref", text.getBytes(UTF_8));
  }

  private static CommandRun u(byte[] input, String expression) {
    return CommandRun.of(input, UTF_8, "eval", "--lang", "u", expression);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "UTF-8",
        "windows-1251",
        "IBM866",
        "KOI8-R",
        "UTF-16",
        "UTF-16LE",
        "x-UTF-16LE-BOM"
      })
  void uRequestsAndThePromptDetectTheEncoding(String name) throws IOException {
    Charset charset = Charset.forName(name);
    byte[] data = (LINE + "\r\n\u001A").getBytes(charset);
    for (String source : new String[] {"", file("data.txt", data)}) {
      CommandRun run = u(data, "@{_::'(" + source + ") readf [\"num;\"str]}![1;2]");
      assertThat(run.out()).isEqualTo("[[12;\"котёнок;'( спит на окне)];$]\n");
      assertThat(run.err()).isEmpty();
    }
    byte[] requests = ("{\"expr\": \"\\\"" + LINE + "\\\"\"}\r\n").repeat(2).getBytes(charset);
    assertThat(CommandRun.of(requests, UTF_8, "eval", "--jsonl").out().lines())
        .hasSize(2)
        .allMatch(reply -> reply.contains(LINE) && reply.contains("\"diagnostics\":[]"));
    assertThat(CommandRun.of(('"' + LINE + "\"\n").getBytes(charset), UTF_8, "repl").out())
        .contains(LINE);
  }

  @Test
  void lettersAfterMuchAsciiAreDecoded() throws IOException {
    for (Charset charset : new Charset[] {UTF_8, WINDOWS}) {
      byte[] data = ("a".repeat(65_533) + "\n" + LINE.substring(2)).getBytes(charset);
      assertThat(u(data, "fst.(bst.(@{_::'() readf [\"str]}![1;2]))").out())
          .isEqualTo("\"котёнок\n");
    }
  }

  @Test
  void aDoubtfulGuessIsReported() {
    byte[] data = {'1', ' ', (byte) 0xE0, '\n'};
    assertThat(u(data, "'() readf []").err()).contains("not certain", "--data-encoding");
    byte[] request = "{\"expr\": \"'\u00E0'\"}".getBytes(ISO_8859_1);
    assertThat(CommandRun.of(request, UTF_8, "eval", "--jsonl").out()).contains("data.encoding");
    assertThat(CommandRun.of(request, UTF_8, "eval", "--jsonl", "--data-encoding", "cp866").out())
        .contains("'р'", "\"diagnostics\":[]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1251", "IBM866", "KOI8-R"})
  void refalWarnsOnceAndObeysTheOption(String name) throws IOException {
    Charset charset = Charset.forName(name);
    byte[] data = (LINE + "\n").getBytes(charset);
    String program =
        refal(
            """
            $ENTRY Go { = <Open 'r' 1 <Arg 1>> <Open 'w' 2 <Arg 2>> <Same <Get 1>> <Same <Card>> }
            Same { '%s' = <Prout 'да'> <Putout 2 'да'>; e.Other = <Prout e.Other> }
            """
                .formatted(LINE));
    String in = file("in.txt", data);
    Path out = folder.resolve("out.txt");
    CommandRun plain = CommandRun.of(data, charset, "run", program, "--", in, out.toString());
    assertThat(plain.out()).isEqualTo((LINE + "\n").repeat(2));
    assertThat(plain.err()).containsOnlyOnce("warning").contains("`--data-encoding " + name + "`");
    CommandRun named =
        CommandRun.of(
            data, charset, "run", program, "--data-encoding", name, "--", in, out.toString());
    assertThat(named).isEqualTo(new CommandRun(0, "да\nда\n", ""));
    assertThat(Files.readString(out, charset)).isEqualTo("да\nда\n");
  }

  @Test
  void refalObeysAMarkUnlessItWorksInBytes() throws IOException {
    byte[] data = ("\uFEFF" + LINE + "\r\n").getBytes(UTF_16LE);
    String program = refal("$ENTRY Go { = <Prout <Card>> }");
    assertThat(CommandRun.of(data, UTF_8, "run", program))
        .isEqualTo(new CommandRun(0, LINE + "\n", ""));
    CommandRun bytes = CommandRun.of(data, ISO_8859_1, "run", "--bytes", program);
    assertThat(bytes.out()).startsWith("\u00FF\u00FE1\0");
    assertThat(bytes.err()).isEmpty();
  }

  @Test
  void appendingKeepsTheEncodingOfTheFile() throws IOException {
    String narrow = file("narrow.txt", LINE.getBytes(WINDOWS));
    u(new byte[0], "'(" + narrow + ") writa '( днём)");
    assertThat(Files.readString(Path.of(narrow), WINDOWS)).isEqualTo(LINE + " днём");
    String wide = file("wide.txt", "\uFEFFраз".getBytes(UTF_16LE));
    CommandRun.of(
        "", "run", refal("$ENTRY Go { = <Open 'a' 1 <Arg 1>> <Write 1 ' два'> }"), "--", wide);
    assertThat(Files.readString(Path.of(wide), UTF_16LE)).isEqualTo("\uFEFFраз два");
  }

  @Test
  void aLetterThatTheEncodingLacksIsAnError() throws IOException {
    String kept = file("kept.txt", LINE.getBytes(WINDOWS));
    CommandRun write =
        CommandRun.of(
            "", "eval", "--lang", "u", "--data-encoding", "cp1251", "'(" + kept + ") write '(a λ)");
    assertThat(write.out()).isEqualTo("$\n");
    assertThat(write.err()).contains("windows-1251 has no character `λ`");
    assertThat(Files.readString(Path.of(kept), WINDOWS)).isEqualTo(LINE);
    String program = refal("$ENTRY Go { = <Open 'w' 1 <Arg 1>> <Putout 1 'λ'> }");
    CommandRun run = CommandRun.of("", "run", program, "--data-encoding", "cp1251", "--", kept);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("U+03BB");
  }

  @Test
  void escapesThatSpellBytesGetAWarning() throws IOException {
    for (String bytes :
        new String[] {"'\\xEF\\xBB\\xBF'", "'\\xE2\\x82\\xAC'", "\\xEA\\xEE", "'\\xD1' '\\x8F'"}) {
      String program = refal("$ENTRY Go { = <Prout " + bytes + "> }");
      assertThat(CommandRun.of("", "run", program).err()).containsOnlyOnce("--bytes");
      assertThat(CommandRun.of("", "run", "--bytes", program).err()).isEmpty();
    }
    String skipsMark = refal("$ENTRY Go { , <Card> : { '\\xEF\\xBB\\xBF' e.X = ; e.X = } }");
    assertThat(CommandRun.of("", "run", skipsMark).err()).isEmpty();
    String letters = refal("$ENTRY Go { = <Prout '\\xE9t\\xE9 \\x41\\\\xE2\\\\x82'> }");
    assertThat(CommandRun.of("", "run", letters).err()).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void drawingKeepsPermissionsAndLinks() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.svg"), Path.of("real.svg"));
    String draw = "bar.1 draw ['(" + link + ");10;$]";
    assertThat(u(new byte[0], draw).out()).isEqualTo("$t\n");
    Files.setPosixFilePermissions(link, PosixFilePermissions.fromString("rw-------"));
    assertThat(u(new byte[0], draw).out()).isEqualTo("$t\n");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(link)))
        .isEqualTo("rw-------");
  }

  @Test
  void uEndsLinesAtCrOnlyWhereThereIsNoLf() throws IOException {
    byte[] data = "1\r\r2\r".getBytes(UTF_8);
    for (String source : new String[] {"", file("data.txt", data)}) {
      assertThat(u(data, "@{_::'(" + source + ") readf []}![1;2;3;4]").out())
          .isEqualTo("[['1];['()];['2];$]\n");
    }
    assertThat(u("1\r2\n3\r4".getBytes(UTF_8), "@{_::#.(fst.('() readf []))}![1;2]").out())
        .isEqualTo("[3;3]\n");
  }

  @Test
  void refalWarnsWhenItAppendsToAFileInACodePage() throws IOException {
    String program = refal("$ENTRY Go { = <Open 'a' 1 <Arg 1>> <Write 1 ' днём'> }");
    assertThat(CommandRun.of("", "run", program, "--", file("a", LINE.getBytes(WINDOWS))).err())
        .contains("--data-encoding windows-1251");
    assertThat(CommandRun.of("", "run", program, "--", file("b", LINE.getBytes(UTF_8))).err())
        .isEmpty();
  }
}
