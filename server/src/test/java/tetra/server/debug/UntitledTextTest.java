package tetra.server.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tetra.parser.message.Catalogue;
import tetra.parser.message.Message;
import tetra.server.program.EditorText;
import tetra.server.project.Languages;

/** A document that has no file is debugged as a saved one is. */
class UntitledTextTest implements Debugger.Listener {
  private static final String URI = "untitled:Untitled-1";

  private final List<String> stops = new ArrayList<>();
  private Debugger debugger;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pifagor | main << funcdef {~a << 1:f;~a:f >> return~}~f << funcdef x { (x, 1):+ >> return }",
        "smile | main << func int -> int {~a << (1, 2):+;~(a, 1):+:return~}",
        "u | ++ f = @{x :: x + 1};~f.1;~f.2",
        "refal | $ENTRY Go {~, <F 1> : e.A~= <F e.A> }~F { e.X = e.X }"
      })
  void stopsAtABreakpointStepsOverAndEndsQuietly(String language, String lines) {
    List<EditorText> texts = List.of(new EditorText(URI, language, lines.replace('~', '\n')));
    String argument = language.equals("smile") ? "1" : null;
    Launch launch =
        new Launch(
            List.of(URI, URI),
            texts,
            null,
            argument,
            null,
            List.of(),
            null,
            "",
            false,
            false,
            false,
            null);
    debugger =
        new Debugger(
            DebuggedFiles.load(launch, Languages.all(), null, new Catalogue()), launch, this);
    debugger.breakpoints().set(URI, List.of(new Breakpoint(1, 2, 1, null)));
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    debugger.run(InputStream.nullInputStream(), new ByteArrayOutputStream(), errors);
    assertThat(errors.toString(UTF_8)).isEmpty();
    assertThat(stops)
        .startsWith(URI + ":2")
        .endsWith(URI + ":3")
        .containsOnly(URI + ":2", URI + ":3");
  }

  @Override
  public void paused(Pause pause) {
    String address = debugger.debuggee().addressOf(pause.place().source()).orElseThrow();
    stops.add(address + ":" + pause.place().line());
    if (pause.place().line() == 2) {
      debugger.resume(StepGoal.STEP_OVER);
    } else {
      debugger.terminate();
    }
  }

  @Override
  public void printed(String text) {
    stops.add(text);
  }

  @Override
  public void remark(Message message) {
    stops.add(message.key());
  }
}
