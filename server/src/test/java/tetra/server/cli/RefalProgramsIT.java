package tetra.server.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tetra.server.TetraProcess;
import tetra.server.TetraProcess.Result;

class RefalProgramsIT {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    Files.writeString(folder.resolve(name), text);
  }

  private Result tetra(String... arguments) throws Exception {
    return TetraProcess.in(folder).run(arguments);
  }

  @Test
  void copyingLosesNoByteAndCyrillicPathsWork() throws Exception {
    write(
        "папка/я.ref",
        """
        $EXTERN Copy;
        $ENTRY Go { = <Open 'r' 1 <Arg 1>> <Open w 42 <Arg 2>> <Copy <Get 1>> <Putout 0 <Arg 0> <Arg 3> <Max>> <Exit 259> }
        Max { = '!' }
        """);
    write(
        "папка/а.ref",
        "$ENTRY Copy { e.Line 0 = <Write 2 e.Line>; e.Line = <Putout 2 <Print e.Line>> <Copy <Get 1>> }");
    String lines = "Съешь же ещё этих булок 😀\n".repeat(5000);
    Path input = Files.writeString(folder.resolve("вход.txt"), lines);
    Files.write(
        input,
        new byte[] {(byte) 0xFF, 'a', (byte) 0xED, (byte) 0xA0, (byte) 0x80, (byte) 0xD0},
        StandardOpenOption.APPEND);
    Result result = tetra("run", "папка/я.ref", "папка/а.ref", "--", "вход.txt", "выход.txt", "-x");
    assertThat(result.err())
        .hasLineCount(2)
        .startsWith("warning[data.encoding]: Some bytes of `вход.txt` are not valid UTF-8.")
        .endsWith("\n" + Path.of("папка", "я.ref") + "-x!\n");
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out().equals(lines)).isTrue();
    assertThat(folder.resolve("выход.txt")).hasSameBinaryContentAs(input);
  }

  @Test
  void bytesAreCharactersOnRequest() throws Exception {
    write("a.ref", "\uFEFF$ENTRY Go { = <Prout <Lenw 'я'> <Upper 'яa'> <Chr 321> <Ord <Card>>> }");
    TetraProcess process = TetraProcess.in(folder).input("\uFEFFa\r\n");
    assertThat(process.run("run", "a.ref")).isEqualTo(new Result(0, "1 яЯAŁ97 \n", ""));
    assertThat(process.run("run", "--bytes", "a.ref"))
        .isEqualTo(new Result(0, "2 яяAA239 187 191 97 13 \n", ""));
    write("a.pfg", "main << funcdef { 1 >> return }");
    assertThat(tetra("run", "--bytes", "a.pfg").status()).isEqualTo(2);
  }

  @Test
  void filesAreSavedEvenAfterAnError() throws Exception {
    write(
        "a.ref",
        """
        $ENTRY Go {
          = <DeSysfun 'v' (9 Word "a b" 12 ('(\\n'))> <Put 7 <Sysfun 1 'v'>> <Open 'a' 1 'v'> <Write 1 '+'> <Close 1>
            <Prout <Sysfun 1 'v'> <ExistFile 'v'> <RemoveFile 'none'> <System 'exit 5'> <GetEnv 'GREETING'>>
            <Open 'r' 1 'none'>
        }
        """);
    Result result = TetraProcess.in(folder).variable("GREETING", "hi").run("run", "a.ref");
    assertThat(result.out())
        .isEqualTo("Word a b 12 ((\n)+True False (No such file or directory)5 hi\n");
    assertThat(result.err())
        .contains("`none` cannot be opened: No such file or directory", "a.ref:4:5");
    assertThat(result.status()).isEqualTo(1);
    assertThat(folder.resolve("v")).hasContent("Word \"a b\n\"12 ('\\(\\\nn')+");
    assertThat(folder.resolve("REFAL7.DAT")).hasContent("Word a b 12 ((\n)\n");
  }

  @Test
  void aMissingModuleStopsARunButNotACheck() throws Exception {
    write("a.ref", "$EXTERN F;\n$ENTRY Go { = <Prout 1> <F> }");
    Result run = tetra("run", "a.ref");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).startsWith("error[refal.not-exported]");
    Result check = tetra("check", "a.ref");
    assertThat(check.err()).startsWith("warning[refal.not-exported]");
    assertThat(List.of(run.status(), check.status())).containsExactly(1, 0);
  }

  @Test
  void anEndlessRecursionInTheLastCallIsTooDeep() throws Exception {
    write(
        "a.ref",
        """
        Range { s.N s.N = s.N; s.N s.End = s.N <Range <+ s.N 1> s.End> }
        Ping { s.N = (<Symb s.N>) <Pong <+ s.N 1>> }
        Pong { s.N = <Ping s.N> }
        Repeat { 0 = Done; s.N, <Range 1 200000> : e.All = <Repeat <- s.N 1>> }
        $ENTRY Go { = <Range 2 1> <Ping 0> <Repeat 0> }
        """);
    TetraProcess small = TetraProcess.in(folder).javaOption("-Dtetra.recursionMb=64");
    for (String call : new String[] {"<Range 2 1>", "<Ping 0>"}) {
      assertThat(small.run("eval", "--load", "a.ref", call).err())
          .containsPattern("run.too-deep.*recursion in `<(Range|Ping|Pong) ");
    }
    assertThat(small.run("eval", "--load", "a.ref", "<Repeat 50>"))
        .isEqualTo(new Result(0, "Done\n", ""));
  }

  @Test
  void includedFilesAreSoughtBesideThenInTheCurrentDirectoryAndComeOnce() throws Exception {
    write(
        "src/main.ref",
        """
   $INCLUDE "near"; $INCLUDE "far.refi"; $INCLUDE "near";
   __INIT { = <Prout 'init'> }
   __FINAL { = <Prout 'final'> }
   Own { = 3 }
   $ENTRY Go { = <Prout <Near> <Mu Far>> <Exit 4> }
   """);
    write("src/near.refi", "$INCLUDE \"near\"; Near { = 1 }");
    write("near.refi", "Near { = Wrong }");
    write("far.refi", "Far { = 2 <Own> }");
    assertThat(tetra("run", "src/main.ref")).isEqualTo(new Result(4, "init\n1 2 3 \nfinal\n", ""));
    assertThat(tetra("check", ".").status()).isZero();
    assertThat(tetra("fmt", "--check", "src/near.refi").status()).isEqualTo(1);
  }

  @Test
  void theLibraryReadsAndWritesFilesWithDescriptorsOfItsOwn() throws Exception {
    write(
        "a.ref",
        """
   $INCLUDE "LibraryEx";
   $ENTRY Go {
     = <Open 'w' 1 'own.txt'> <SaveFile ('s.txt') ('a') ()> <AppendFile ('s.txt') (B 1)>
       <Map (&Putout 1) 'x'> <Prout <LoadFile 's.txt'> <ArgList>>
       <Prout <TryLoadExpr 'good.txt'>> <Prout <TryLoadExpr 'open.txt'>> <LoadExpr 'bad.txt'>
   }
   """);
    write("good.txt", "* note\n(A-1 007 /* a\nb */ 'x\\n\\x41' \"q r\") + \\(");
    write("open.txt", "()\n  (a");
    write("bad.txt", "a 'b");
    assertThat(tetra("run", "a.ref", "--", "z"))
        .isEqualTo(
            new Result(
                1,
                "(a)()(B 1 )(a.ref)(z)\nSuccess (A-1 7 x\nAq r )+(\nFails (2 3 )This bracket is never closed\n",
                "bad.txt:1:3:This quote is not closed on its line\n"));
    assertThat(folder.resolve("own.txt")).hasContent("x\n");
  }

  @Test
  void theUsersOwnLibraryWins() throws Exception {
    write("a.ref", "*$FROM LibraryEx\n$EXTERN Inc, Dec;\n$ENTRY Go { = <Prout <Inc 1> <Dec 1>> }");
    write("LibraryEx.ref", "$ENTRY Inc { s.N = Mine }");
    assertThat(tetra("run", "a.ref").out()).isEqualTo("Mine 0 \n");
  }

  @Test
  void simpleRefalGetsOneMessage() throws Exception {
    write("a.sref", "// A comment\n$FORWARD F;\n$ENTRY Go { = #True; }");
    Result result = tetra("run", "a.sref");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).containsOnlyOnce("error[").contains("Simple Refal");
  }
}
