package tetra.server.cli.command;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.host.Host;
import tetra.evaluator.limit.Limits;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Frontend;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.Schedule;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Source;
import tetra.server.console.DiagnosticText;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.ide.Hover;
import tetra.server.markup.HoverText;
import tetra.server.program.LoadedProgram;
import tetra.server.program.Loader;
import tetra.server.program.ScheduleChoice;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.repl.Prompt;
import tetra.server.repl.PromptCommand;
import tetra.server.repl.ReplSession;
import tetra.server.run.DataEncoding;
import tetra.server.run.Hosts;
import tetra.server.run.ProgramRunner;

/** The conversation at the prompt. Values go to the output, and all else to the errors. */
final class ReplLoop {
  private final Arguments arguments;
  private final Languages languages;
  private final Terminal terminal;
  private final Prompt prompt;
  private final Limits limits;
  private final int threads;
  private final @Nullable Schedule schedule;
  private final DataEncoding data;
  private final Map<String, ReplSession> sessions = new HashMap<>();
  private final Map<String, List<String>> files = new HashMap<>();
  private ReplSession session;
  private int entries;

  ReplLoop(Arguments arguments, Languages languages, Terminal terminal, Prompt prompt)
      throws UsageException {
    this.arguments = arguments;
    this.languages = languages;
    this.terminal = terminal;
    this.prompt = prompt;
    limits = arguments.limits(Limits.NONE);
    threads = arguments.threads();
    schedule = arguments.schedule();
    data = arguments.dataEncoding(terminal);
    session =
        sessionOf(Objects.requireNonNullElse(arguments.language(languages), languages.principal()));
  }

  /** Goes on to the end of the input. The status tells whether every entry succeeded. */
  int converse() throws IOException, UsageException {
    boolean succeeded =
        arguments.operands().isEmpty() || load(arguments.operands(), arguments.language(languages));
    for (String text = prompt.read(session); text != null; text = prompt.read(session)) {
      Optional<PromptCommand> command = PromptCommand.parse(text, session);
      if (command.isPresent() && command.get().verb() == PromptCommand.Verb.QUIT) {
        break;
      }
      try {
        succeeded &= command.isPresent() ? execute(command.get()) : enter(text);
      } catch (UsageException e) {
        terminal.error(e.reason());
        succeeded = false;
      } catch (RuntimeException | VirtualMachineError fault) {
        terminal.fault(fault);
        succeeded = false;
      }
      terminal.output().flush();
      if (terminal.outputFailed()) {
        break;
      }
    }
    return succeeded ? ExitStatus.SUCCESS : ExitStatus.FAILURE;
  }

  private boolean enter(String typed) throws UsageException, IOException {
    String word = session.language().frontend().lastResult();
    String text =
        session
            .withLastResult(typed)
            .orElseThrow(() -> new UsageException("repl.last-result.lost", word));
    Source source = Source.withoutFile("<input " + (entries + 1) + ">", text);
    PromptEntry entry = session.language().frontend().readEntry(source);
    if (entry.kind() == PromptEntry.Kind.BLANK) {
      return true;
    }
    entries++;
    if (!entry.errors().isEmpty()) {
      if (PromptCommand.looksLikeCommand(text)) {
        throw new UsageException("repl.unknown-command", text.strip().replaceFirst("\\s.*", ""));
      }
      terminal.reportSome(entry.errors());
      return false;
    }
    if (entry.kind() == PromptEntry.Kind.EXPRESSION) {
      return show(host -> session.evaluate(entry.code(), host));
    }
    ReplSession.Report report = session.define(source, this::show);
    terminal.reportSome(report.problems());
    if (report.summary() != null) {
      terminal.say(report.summary());
    }
    return report.succeeded();
  }

  private boolean show(Function<Host, Outcome> evaluation) throws IOException {
    Host host =
        prompt.beginEvaluation(
            Hosts.atPrompt(terminal, limits, threads, arguments.passed(), data, prompt.input()));
    long start = System.nanoTime();
    Outcome outcome = evaluation.apply(host);
    terminal.output().flush();
    prompt.endEvaluation();
    return new ProgramRunner(terminal, host).show(outcome, start) == ExitStatus.SUCCESS;
  }

  private boolean execute(PromptCommand command) throws UsageException, IOException {
    String argument = command.argument();
    if (!argument.isEmpty() && !command.verb().takesArgument()) {
      throw new UsageException("repl.no-argument", ":" + command.verb().word());
    }
    return switch (command.verb()) {
      case HELP -> argument.isEmpty() ? help() : describe(argument);
      case LOAD -> load(fileNames(command), null);
      case RELOAD -> reload();
      case RUN -> run();
      case LIST -> list();
      case CLEAR -> clear();
      case LANG -> switchTo(argument);
      case QUIT -> true;
    };
  }

  private boolean help() {
    terminal.result(Message.of("repl.help"));
    for (PromptCommand.Verb verb : PromptCommand.Verb.values()) {
      terminal.result(Message.of("repl.command." + verb.word()));
    }
    return true;
  }

  private boolean describe(String name) throws UsageException {
    Symbol symbol =
        session.find(name).orElseThrow(() -> new UsageException("repl.unknown-name", name));
    List<String> parts = new ArrayList<>();
    for (Definition definition : symbol.definitions()) {
      parts.add((definition.signature() + "\n" + definition.documentation()).strip());
    }
    if (symbol.predefined() != null) {
      HoverText page = new HoverText(terminal.catalogue(), false);
      Hover.describe(symbol.predefined(), session.language().frontend().id(), page);
      parts.add(page.toString());
    }
    terminal.result(DiagnosticText.harmless(String.join("\n\n", parts)));
    return true;
  }

  /** The name of a single file needs no quotes, even if it has spaces. */
  private List<String> fileNames(PromptCommand command) throws UsageException {
    if (command.argument().isEmpty()) {
      throw new UsageException("repl.no-file", session.language().frontend().extension());
    }
    List<String> words = command.words();
    boolean several = words.stream().allMatch(word -> languages.byFileName(word).isPresent());
    return several || command.argument().contains("\"") ? words : List.of(command.argument());
  }

  private boolean load(List<String> names, @Nullable Language chosen)
      throws UsageException, IOException {
    Loader loader = arguments.loader(languages);
    LoadedProgram loaded = loader.together(names, chosen);
    Language language = loaded.language();
    session = sessionOf(language);
    files.put(idOf(language), names);
    List<String> superseded =
        session.load(loaded.named(), loaded.program(), loaded.linked()::relink);
    terminal.reportSome(loaded.problems());
    if (!superseded.isEmpty()) {
      terminal.say(Message.of("repl.superseded", String.join(", ", superseded)));
    }
    boolean sound = loaded.errors().isEmpty();
    terminal.say(
        Message.of(sound ? "repl.loaded" : "repl.loaded.errors", String.join(", ", names)));
    // A script defines its names by running.
    return sound && (!session.program().has(ScriptProgram.class) || show(session::run));
  }

  private boolean reload() throws UsageException, IOException {
    List<String> names = files.get(idOf(session.language()));
    if (names == null) {
      throw new UsageException("repl.nothing-loaded");
    }
    return load(names, session.language());
  }

  private boolean run() throws UsageException, IOException {
    if (session.program().entryPoint().isEmpty() && !session.program().has(ScriptProgram.class)) {
      throw new UsageException("repl.no-entry");
    }
    return show(session::run);
  }

  private boolean list() {
    String listing = session.listing();
    if (!listing.isEmpty()) {
      terminal.result(listing);
    }
    return true;
  }

  private boolean clear() throws UsageException {
    Language language = session.language();
    sessions.remove(idOf(language));
    files.remove(idOf(language));
    session = sessionOf(language);
    terminal.say(Message.of("repl.cleared"));
    return true;
  }

  private boolean switchTo(String id) throws UsageException {
    if (id.isEmpty()) {
      String title = session.language().frontend().title();
      terminal.say(Message.of("repl.language", title, languages.describe(Frontend::id)));
    } else {
      session = sessionOf(Arguments.language(languages, id));
    }
    return true;
  }

  private ReplSession sessionOf(Language language) throws UsageException {
    Charset encoding = arguments.encoding();
    Language scheduled = ScheduleChoice.apply(language, schedule);
    return sessions.computeIfAbsent(
        idOf(language),
        unused ->
            new ReplSession(
                scheduled,
                text ->
                    new Loader(languages, encoding, false, List.of())
                        .empty(language)
                        .relink(text)));
  }

  private static String idOf(Language language) {
    return language.frontend().id();
  }
}
