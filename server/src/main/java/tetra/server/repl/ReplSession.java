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
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Program;
import tetra.parser.model.PromptEntry;
import tetra.parser.model.Role;
import tetra.parser.model.Snippet;
import tetra.parser.model.Symbol;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.ide.Completion;
import tetra.server.repl.LinkedTranscript.Defined;

/** The program that the user has built up in one language, from files and typed definitions. */
public final class ReplSession {
  private final Language language;
  private Function<Source, Program> linker;
  private LinkedTranscript draft;
  private ExplainedSession session;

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

  public Outcome evaluate(Location expression, Host host) {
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

  private static Outcome run(Session session, LinkedTranscript draft, Host host) {
    return draft.original(session.run(null, null, host));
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
