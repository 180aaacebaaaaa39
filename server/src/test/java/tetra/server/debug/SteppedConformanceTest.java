package tetra.server.debug;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tetra.evaluator.Language;
import tetra.evaluator.Schedules;
import tetra.evaluator.Session;
import tetra.evaluator.host.CapturedWorld;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Binding;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.model.Schedule;
import tetra.parser.model.Snippet;
import tetra.parser.text.Source;
import tetra.server.project.Languages;

/** Stepping through a program, and looking at everything on the way, changes nothing in it. */
class SteppedConformanceTest {
  private static final int MAX_STOPS = 150;
  private static final int MAX_TEXT = 10_000;

  static List<String> languages() {
    return Languages.all().list().stream().map(language -> language.frontend().id()).toList();
  }

  @ParameterizedTest
  @MethodSource("languages")
  void steppingGivesWhatRunningGives(String id) throws IOException {
    compare(Languages.all().byId(id).orElseThrow(), cases(id));
  }

  @ParameterizedTest
  @ValueSource(strings = {"pifagor", "smile"})
  void soItDoesUnderTheScheduleReady(String id) throws IOException {
    List<JsonObject> all = new ArrayList<>(cases(id));
    cases("ready").stream()
        .filter(each -> each.get("id").getAsString().startsWith(id))
        .forEach(all::add);
    Schedules schedules =
        Languages.all().byId(id).orElseThrow().capability(Schedules.class).orElseThrow();
    compare(schedules.under(Schedule.READY), all);
  }

  @Test
  void soItDoesInRefal5Lambda() throws IOException {
    compare(Languages.all().byId("refal").orElseThrow(), cases("lambda"));
  }

  private static void compare(Language language, List<JsonObject> cases) {
    int compared = 0;
    for (JsonObject wanted : cases) {
      if (wanted.has("prelude") && !wanted.has("rejected")) {
        Case stepped = new Case(language, wanted);
        String result = stepped.stepThrough();
        assertThat(stepped.faults).as("%s", wanted).isEmpty();
        if (stepped.stops <= MAX_STOPS) {
          assertThat(result).as("%s", wanted).isEqualTo(new Case(language, wanted).runPlainly());
          compared += stepped.stops > 0 ? 1 : 0;
        }
      }
    }
    assertThat(compared).isGreaterThan(20);
  }

  private List<JsonObject> cases(String id) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/conformance/" + id + ".jsonl")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> JsonParser.parseString(line).getAsJsonObject())
          .toList();
    }
  }

  private static final class Case implements Debuggee, Debugger.Listener {
    final List<String> faults = new ArrayList<>();
    int stops;
    private final Language language;
    private final JsonObject fields;
    private final Program program;
    private Debugger debugger;
    private String result;

    Case(Language language, JsonObject fields) {
      this.language = language;
      this.fields = fields;
      Source source = new Source("case", Path.of("case").toAbsolutePath(), text("prelude"));
      Frontend frontend = language.frontend();
      program = frontend.linkAlone(source);
    }

    private String text(String field) {
      return fields.has(field) ? fields.get(field).getAsString() : "";
    }

    String runPlainly() {
      return evaluate(language.load(program));
    }

    String stepThrough() {
      Launch launch =
          new Launch(
              List.of("case"),
              List.of(),
              null,
              null,
              null,
              List.of(),
              null,
              "",
              false,
              true,
              false,
              null);
      debugger = new Debugger(this, launch, this);
      debugger.setAlarms(Set.of(StopTrigger.ERRORS));
      debugger.run(null, null, null);
      return result;
    }

    private String evaluate(Session session) {
      CapturedWorld world = CapturedWorld.sealed(MAX_TEXT, text("stdin"));
      Snippet snippet = program.snippet(Source.withoutFile("expr", text("expr")).whole(), null);
      Outcome outcome = session.evaluate(snippet, Host.of(world, Limits.NONE));
      return List.of(
              outcome.status(),
              outcome.value() == null ? "" : outcome.value().excerpt(MAX_TEXT),
              outcome.diagnostics().stream().map(Diagnostic::code).toList(),
              world.printed())
          .toString();
    }

    @Override
    public void paused(Pause pause) {
      try {
        inspect(pause);
      } catch (RuntimeException e) {
        faults.add(pause.place() + ": " + e);
      }
      if (++stops > MAX_STOPS) {
        debugger.terminate();
      } else {
        debugger.resume(StepGoal.STEP_IN);
      }
    }

    private void inspect(Pause pause) {
      boolean isAtStep = pause.result() == null && pause.problem() == null;
      if (isAtStep && !debugger.breakpoints().isStep(pause.place())) {
        faults.add("No breakpoint could stand at " + pause.place());
      }
      for (Pause.Call call : debugger.calls(3)) {
        look(call.frame().locals(), 2);
        look(call.frame().globals(), 2);
      }
      if (stops % 8 == 1) {
        debugger.evaluate(0, "1");
      }
    }

    private static void look(List<Binding> bindings, int levels) {
      for (int i = 0; levels > 0 && i < Math.min(bindings.size(), 8); i++) {
        Value value = bindings.get(i).value();
        value.excerpt(80);
        look(value.parts(), levels - 1);
      }
    }

    @Override
    public void printed(String text) {
      faults.add("Looking printed " + text);
    }

    @Override
    public void remark(Message message) {
      faults.add(message.key());
    }

    @Override
    public Language language() {
      return language;
    }

    @Override
    public Program program() {
      return program;
    }

    @Override
    public boolean hasErrors() {
      return false;
    }

    @Override
    public Optional<Source> sourceAt(String fileName) {
      return Optional.of(program.sources().get(0));
    }

    @Override
    public Optional<String> addressOf(Source source) {
      return Optional.empty();
    }

    @Override
    public int run(
        Supplier<Session> session, InputStream input, OutputStream output, OutputStream errors) {
      result = evaluate(session.get());
      return 0;
    }
  }
}
