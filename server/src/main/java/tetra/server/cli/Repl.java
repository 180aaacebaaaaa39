package tetra.server.cli;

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
import tetra.evaluator.Host;
import tetra.evaluator.Language;
import tetra.evaluator.Limits;
import tetra.evaluator.Outcome;
import tetra.parser.message.Message;
import tetra.parser.model.Definition;
import tetra.parser.model.Frontend;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.ScriptProgram;
import tetra.parser.model.Symbol;
import tetra.parser.text.Source;
import tetra.server.console.DiagnosticText;
import tetra.server.console.ExitStatus;
import tetra.server.console.Terminal;
import tetra.server.ide.Hover;
import tetra.server.ide.Page;
import tetra.server.program.DiskFiles;
import tetra.server.program.Loaded;
import tetra.server.program.Loader;
import tetra.server.program.UsageException;
import tetra.server.project.Languages;
import tetra.server.repl.Desk;
import tetra.server.repl.Order;
import tetra.server.repl.Prompt;
import tetra.server.run.Hosts;
import tetra.server.run.ProgramRunner;

/** The conversation at the prompt. Values go to the output, and all else to the errors. */
final class Repl {
  private final Arguments arguments;
  private final Languages languages;
  private final Terminal terminal;
  private final Prompt prompt;
  private final Limits limits;
  private final int threads;
  private final Map<Language, Desk> desks = new HashMap<>();
  private final Map<Language, List<String>> files = new HashMap<>();
  private Desk desk;
  private int entries;

  Repl(Arguments arguments, Languages languages, Terminal terminal, Prompt prompt)
      throws UsageException {
    this.arguments = arguments;
    this.languages = languages;
    this.terminal = terminal;
    this.prompt = prompt;
    limits = arguments.limits(Limits.NONE);
    threads = arguments.threads();
    desk = deskOf(Objects.requireNonNullElse(arguments.language(languages), languages.principal()));
  }

  /** Goes on to the end of the input. The status tells whether every entry succeeded. */
  int converse() throws IOException, UsageException {
    boolean succeeded =
        arguments.operands().isEmpty() || load(arguments.operands(), arguments.language(languages));
    for (String text = prompt.read(desk); text != null; text = prompt.read(desk)) {
      Optional<Order> order = Order.parse(text, desk);
      if (order.isPresent() && order.get().verb() == Order.Verb.QUIT) {
        break;
      }
      try {
        succeeded &= order.isPresent() ? obey(order.get()) : enter(text);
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

  private boolean enter(String text) throws UsageException, IOException {
    Source source = Source.withoutFile("<input " + (entries + 1) + ">", text);
    PromptEntry entry = desk.language().frontend().readEntry(source);
    if (entry.kind() == PromptEntry.Kind.BLANK) {
      return true;
    }
    entries++;
    if (!entry.errors().isEmpty()) {
      if (Order.looksLikeOne(text)) {
        throw new UsageException("repl.unknown-command", text.strip().replaceFirst("\\s.*", ""));
      }
      terminal.reportSome(entry.errors());
      return false;
    }
    if (entry.kind() == PromptEntry.Kind.EXPRESSION) {
      return show(host -> desk.evaluate(entry.code(), host));
    }
    Desk.Report report = desk.define(source, this::show);
    terminal.reportSome(report.problems());
    if (report.summary() != null) {
      terminal.say(report.summary());
    }
    return report.succeeded();
  }

  private boolean show(Function<Host, Outcome> evaluation) throws IOException {
    Host host =
        prompt.beginEvaluation(
            Hosts.of(terminal, limits, threads, arguments.passed(), prompt.input()));
    long start = System.nanoTime();
    Outcome outcome = evaluation.apply(host);
    terminal.output().flush();
    prompt.endEvaluation();
    return new ProgramRunner(terminal, host).show(outcome, start) == ExitStatus.SUCCESS;
  }

  private boolean obey(Order order) throws UsageException, IOException {
    String argument = order.argument();
    if (!argument.isEmpty() && !order.verb().takesArgument()) {
      throw new UsageException("repl.no-argument", ":" + order.verb().word());
    }
    return switch (order.verb()) {
      case HELP -> argument.isEmpty() ? help() : describe(argument);
      case LOAD -> load(fileNames(order), null);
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
    for (Order.Verb verb : Order.Verb.values()) {
      terminal.result(Message.of("repl.command." + verb.word()));
    }
    return true;
  }

  private boolean describe(String name) throws UsageException {
    Symbol symbol =
        desk.find(name).orElseThrow(() -> new UsageException("repl.unknown-name", name));
    List<String> parts = new ArrayList<>();
    for (Definition definition : symbol.definitions()) {
      parts.add((definition.signature() + "\n" + definition.documentation()).strip());
    }
    if (symbol.predefined() != null) {
      Page page = new Page(terminal.catalogue(), false);
      Hover.describe(symbol.predefined(), desk.language().frontend().id(), page);
      parts.add(page.toString());
    }
    terminal.result(DiagnosticText.harmless(String.join("\n\n", parts)));
    return true;
  }

  /** The name of a single file needs no quotes, even if it has spaces. */
  private List<String> fileNames(Order order) throws UsageException {
    if (order.argument().isEmpty()) {
      throw new UsageException("repl.no-file", desk.language().frontend().extension());
    }
    List<String> words = order.words();
    boolean several = words.stream().allMatch(word -> languages.byFileName(word).isPresent());
    return several || order.argument().contains("\"") ? words : List.of(order.argument());
  }

  private boolean load(List<String> names, @Nullable Language chosen)
      throws UsageException, IOException {
    Loader loader = arguments.loader(languages);
    Loaded loaded = loader.together(names, chosen);
    Language language = loaded.language();
    desk = deskOf(language);
    files.put(language, names);
    List<String> superseded =
        desk.load(loaded.named(), loaded.program(), loader.disk(language)::relink);
    terminal.reportSome(loaded.problems());
    if (!superseded.isEmpty()) {
      terminal.say(Message.of("repl.superseded", String.join(", ", superseded)));
    }
    boolean sound = loaded.errors().isEmpty();
    terminal.say(
        Message.of(sound ? "repl.loaded" : "repl.loaded.errors", String.join(", ", names)));
    // A script defines its names by running.
    return sound && (!desk.program().has(ScriptProgram.class) || show(desk::run));
  }

  private boolean reload() throws UsageException, IOException {
    List<String> names = files.get(desk.language());
    if (names == null) {
      throw new UsageException("repl.nothing-loaded");
    }
    return load(names, desk.language());
  }

  private boolean run() throws UsageException, IOException {
    if (desk.program().entryPoint().isEmpty() && !desk.program().has(ScriptProgram.class)) {
      throw new UsageException("repl.no-entry");
    }
    return show(desk::run);
  }

  private boolean list() {
    String listing = desk.listing();
    if (!listing.isEmpty()) {
      terminal.result(listing);
    }
    return true;
  }

  private boolean clear() throws UsageException {
    Language language = desk.language();
    desks.remove(language);
    files.remove(language);
    desk = deskOf(language);
    terminal.say(Message.of("repl.cleared"));
    return true;
  }

  private boolean switchTo(String id) throws UsageException {
    if (id.isEmpty()) {
      String title = desk.language().frontend().title();
      terminal.say(Message.of("repl.language", title, languages.describe(Frontend::id)));
    } else {
      desk = deskOf(Arguments.language(languages, id));
    }
    return true;
  }

  private Desk deskOf(Language language) throws UsageException {
    Charset encoding = arguments.encoding();
    return desks.computeIfAbsent(
        language, key -> new Desk(key, text -> new DiskFiles(key, encoding).relink(text)));
  }
}
