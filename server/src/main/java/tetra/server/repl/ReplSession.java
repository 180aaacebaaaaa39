package tetra.server.repl;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.Language;
import tetra.evaluator.Session;
import tetra.evaluator.host.Host;
import tetra.evaluator.replay.ExplainedSession;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.DiagnosticTag;
import tetra.parser.message.Message;
import tetra.parser.model.Frontend;
import tetra.parser.model.Program;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.Role;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.ide.Completion;
import tetra.server.repl.LinkedTranscript.Defined;

/** The program that the user has built up in one language, from files and typed definitions. */
public final class ReplSession {
  private final Language language;
  private Function<Source, Program> linker;
  private LinkedTranscript draft;
  private ExplainedSession session;
  private @Nullable LastResult last;

  /**
   * What came of an entry.
   *
   * @param summary null if there is nothing to add to the problems
   */
  public record Report(boolean succeeded, List<Diagnostic> problems, @Nullable Message summary) {}

  /** Gives an evaluation its host, shows what comes of it, and tells whether it succeeded. */
  public interface Runner {
    boolean show(Function<Host, Outcome> evaluation) throws IOException;
  }

  /**
   * Starts with nothing defined.
   *
   * @param linker makes the program that a text is part of
   */
  public ReplSession(Language language, Function<Source, Program> linker) {
    this.language = language;
    this.linker = linker;
    draft = link(new Transcript(List.of()));
    session = new ExplainedSession(language, draft.program());
  }

  public Language language() {
    return language;
  }

  public Program program() {
    return draft.program();
  }

  /**
   * Puts files in place of any earlier ones. What is typed counts as written in the first.
   *
   * @return the typed names that the files define too, which are theirs from now on
   */
  public List<String> load(List<Source> files, Program loaded, Function<Source, Program> relinker) {
    Set<String> theirs = new HashSet<>();
    files.forEach(file -> loaded.model(file).outline().forEach(each -> theirs.add(each.name())));
    List<Defined> superseded =
        draft.definitions().stream()
            .filter(each -> each.extent().source().path() == null && theirs.contains(each.name()))
            .toList();
    List<Transcript.Piece> pieces = new ArrayList<>();
    pieces.add(Transcript.Piece.of(language.frontend(), files.get(0)));
    pieces.addAll(typed(draft.transcript().without(draft.extents(superseded))));
    linker = relinker;
    forgetLastExpression();
    draft = link(new Transcript(pieces));
    session = new ExplainedSession(language, draft.program());
    return superseded.stream().map(Defined::name).distinct().toList();
  }

  /**
   * Adds definitions. One that uses an unknown name is kept, as that may come next. A script's
   * statements see only earlier ones, so they run at once and are kept only if they succeed.
   */
  public Report define(Source entry, Runner runner) throws IOException {
    Redefinition redefinition =
        new Redefinition(this::link, draft, Transcript.Piece.of(language.frontend(), entry));
    String names = String.join(", ", redefinition.names());
    List<Diagnostic> problems = redefinition.problems();
    if (redefinition.breaksWorkingName()) {
      return new Report(false, problems, Message.of("repl.refused", names));
    }
    boolean faulty = redefinition.hasErrors();
    if (faulty && !redefinition.onlyLacksNames()) {
      return new Report(false, problems, null);
    }
    LinkedTranscript next = redefinition.result();
    ExplainedSession continued = session.continuedIn(next.program());
    if (program().has(ScriptProgram.class) && !runner.show(host -> run(continued, next, host))) {
      return new Report(false, problems, null);
    }
    draft = next;
    session = continued;
    forgetLastExpression();
    String key =
        faulty ? "repl.incomplete" : redefinition.replaces() ? "repl.redefined" : "repl.defined";
    return new Report(
        problems.stream().noneMatch(Diagnostic::isError),
        problems,
        names.isEmpty() ? null : Message.of(key, names));
  }

  /** The typed definitions that are in force, as text for a file. */
  public String listing() {
    return typed(draft.transcript()).stream()
        .map(
            piece -> piece.text().strip() + (piece.ending().contains(";") ? terminator(piece) : ""))
        .collect(Collectors.joining("\n"));
  }

  private String terminator(Transcript.Piece piece) {
    String text = piece.text().strip();
    PromptEntry entry = language.frontend().readEntry(Source.withoutFile("", text));
    boolean endsInComment = entry.code().span().end() < text.length();
    return endsInComment ? "\n;" : ";";
  }

  /**
   * Puts the last result into an entry, wherever {@link Frontend#lastResult} means nothing else.
   * Functions are left alone, since they may use a name that the user will define next.
   *
   * @return empty if the entry uses a result that cannot be had again
   */
  public Optional<String> withLastResult(String entry) {
    LastResult result = last;
    Optional<Span> use = result == null ? Optional.empty() : useOfLastResult(entry);
    if (result == null || use.isEmpty()) {
      return Optional.of(entry);
    }
    Optional<String> value = result.asSource(language.frontend(), this::compute);
    StringBuilder text = new StringBuilder(entry);
    // An unknown name may be reported only at its first use.
    while (value.isPresent() && use.isPresent()) {
      text.replace(use.get().start(), use.get().end(), value.get());
      use = useOfLastResult(text.toString());
    }
    return value.map(unused -> text.toString());
  }

  private Optional<Span> useOfLastResult(String text) {
    Frontend frontend = language.frontend();
    String word = frontend.lastResult();
    if (!text.contains(word)) {
      return Optional.empty();
    }
    Source source = Source.withoutFile("<entry>", text);
    PromptEntry entry = frontend.readEntry(source);
    List<Diagnostic> problems =
        entry.kind() == PromptEntry.Kind.EXPRESSION
            ? program().snippet(entry.code(), draft.transcript().joined()).diagnostics()
            : link(draft.transcript().plus(Transcript.Piece.of(frontend, source)))
                .problemsOutsideFunctions();
    String name = word.replaceAll("\\W", "");
    return problems.stream()
        .filter(this::isUnknownName)
        .map(Diagnostic::location)
        .filter(place -> place.source().equals(source) && place.text().equals(name))
        .map(place -> place.span().start() - word.indexOf(name))
        .filter(start -> text.startsWith(word, start))
        .map(start -> new Span(start, start + word.length()))
        .findFirst();
  }

  /** In a script no names clash, so a name can be wrong in no other way. */
  private boolean isUnknownName(Diagnostic problem) {
    return program().has(ScriptProgram.class)
        ? problem.isError() && problem.kind() == Diagnostic.Kind.NAME
        : problem.has(DiagnosticTag.UNDEFINED);
  }

  private void forgetLastExpression() {
    last = last == null ? null : last.withoutExpression();
  }

  private Outcome remember(Outcome outcome, @Nullable String expression) {
    Value value = outcome.value();
    if (value != null) {
      last = new LastResult(value, expression);
    }
    return outcome;
  }

  public Outcome evaluate(Location expression, Host host) {
    return remember(compute(expression, host), expression.text());
  }

  private Outcome compute(Location expression, Host host) {
    Snippet snippet = program().snippet(expression, draft.transcript().joined());
    List<Diagnostic> blockers = snippet.blockingErrors();
    return draft.original(
        blockers.isEmpty() ? session.evaluate(snippet, host) : Outcome.rejected(blockers));
  }

  /** Runs the program from its start. Later entries see the state in which it ends. */
  public Outcome run(Host host) {
    if (!draft.errors().isEmpty()) {
      return Outcome.rejected(draft.errors());
    }
    session = new ExplainedSession(language, program());
    return run(session, draft, host);
  }

  private Outcome run(Session target, LinkedTranscript text, Host host) {
    return remember(text.original(target.run(null, null, host)), null);
  }

  /** The names that fit at a place in an entry; its span counts from the entry's start. */
  public Completion complete(String entry, int offset) {
    Source source = Source.withoutFile("", entry);
    LinkedTranscript trial = link(draft.transcript().plus(new Transcript.Piece(source, entry, "")));
    Source joined = trial.transcript().joined();
    int start = joined.text().length() - entry.length();
    return Completion.among(
        trial.program().model(joined).completionsAt(start + offset), source, offset);
  }

  /** What a top-level name means. */
  public Optional<Symbol> find(String name) {
    Stream<Symbol> predefined = language.frontend().predefined().stream().map(Symbol::of);
    return Stream.concat(complete(name, name.length()).symbols().stream(), predefined)
        .filter(symbol -> symbol.name().equals(name) && symbol.role() != Role.KEYWORD)
        .findFirst();
  }

  private LinkedTranscript link(Transcript transcript) {
    return new LinkedTranscript(transcript, linker.apply(transcript.joined()));
  }

  private static List<Transcript.Piece> typed(Transcript transcript) {
    return transcript.pieces().stream()
        .filter(piece -> piece.isTyped() && !piece.text().isBlank())
        .toList();
  }
}
