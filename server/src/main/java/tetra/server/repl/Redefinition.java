package tetra.server.repl;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.DiagnosticTag;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.server.repl.LinkedTranscript.Defined;

/**
 * Adds an entry's definitions to a draft. Languages differ in what a second definition of a name
 * means: a clash, an overload, or a new name that hides the old. So the language's own checks
 * decide, and an earlier definition stays if keeping it brings no error.
 */
final class Redefinition {
  private final Function<Transcript, LinkedTranscript> linker;
  private final LinkedTranscript before;
  private final Source entry;
  private final LinkedTranscript appended;
  private final List<Defined> added = new ArrayList<>();
  private final List<Defined> namesakes = new ArrayList<>();
  private final List<Defined> replaced = new ArrayList<>();
  private final Set<List<Object>> known = new HashSet<>();
  private final LinkedTranscript after;

  Redefinition(
      Function<Transcript, LinkedTranscript> linker,
      LinkedTranscript before,
      Transcript.Piece piece) {
    this.linker = linker;
    this.before = before;
    before.diagnostics().forEach(each -> known.add(identity(each)));
    entry = piece.origin();
    appended = linker.apply(before.transcript().plus(piece));
    for (Defined each : appended.definitions()) {
      (each.extent().source().equals(entry) ? added : namesakes).add(each);
    }
    List<String> names = names();
    namesakes.removeIf(each -> !names.contains(each.name()));
    after = inBestOrder(namesakes.isEmpty() ? appended : withoutClashes());
  }

  LinkedTranscript result() {
    return after;
  }

  List<String> names() {
    return added.stream().map(Defined::name).distinct().toList();
  }

  boolean replaces() {
    return !replaced.isEmpty();
  }

  /** The entry's own problems, and those that it causes elsewhere. */
  List<Diagnostic> problems() {
    return after.diagnostics().stream()
        .filter(
            each ->
                each.isError()
                    || (isWorthAWarning(each) && LinkedTranscript.isWithin(each, entry.whole())))
        .filter(each -> !known.contains(identity(each)))
        .toList();
  }

  /** What has just been typed is bound to be unused. */
  private static boolean isWorthAWarning(Diagnostic diagnostic) {
    return diagnostic.severity() == Diagnostic.Severity.WARNING
        && !diagnostic.has(DiagnosticTag.UNUSED);
  }

  boolean hasErrors() {
    return ownErrors().findAny().isPresent();
  }

  /** Whether all that is wrong with it is a name that a later entry may define. */
  boolean onlyLacksNames() {
    return !added.isEmpty()
        && !after.program().has(ScriptProgram.class)
        && ownErrors().allMatch(error -> error.has(DiagnosticTag.UNDEFINED));
  }

  private Stream<Diagnostic> ownErrors() {
    return after.errors().stream().filter(error -> LinkedTranscript.isWithin(error, entry.whole()));
  }

  /** Whether it would spoil a name that works, here or in another file of the program. */
  boolean breaksWorkingName() {
    List<Diagnostic> errors = before.errors();
    boolean worked =
        namesakes.stream()
            .anyMatch(
                old -> errors.stream().noneMatch(e -> LinkedTranscript.isWithin(e, old.extent())));
    boolean elsewhere =
        before.program().sources().stream()
            .filter(source -> !source.equals(before.transcript().joined()))
            .flatMap(source -> before.program().model(source).outline().stream())
            .anyMatch(each -> names().contains(each.name()));
    return (worked && hasErrors()) || (elsewhere && after.errors().size() > errors.size());
  }

  private static List<Object> identity(Diagnostic diagnostic) {
    return List.of(diagnostic.location(), diagnostic.code());
  }

  private LinkedTranscript withoutClashes() {
    replaced.addAll(namesakes);
    LinkedTranscript best = without(replaced);
    for (Defined old : namesakes) {
      if (old.rank() != null && added.stream().anyMatch(each -> sharesRank(each, old))) {
        continue;
      }
      List<Defined> fewer = replaced.stream().filter(each -> !each.equals(old)).toList();
      LinkedTranscript trial = without(fewer);
      if (isNoWorse(trial, best)) {
        best = trial;
        replaced.remove(old);
      }
    }
    return best;
  }

  private static boolean sharesRank(Defined one, Defined other) {
    return one.name().equals(other.name()) && Objects.equals(one.rank(), other.rank());
  }

  private LinkedTranscript without(List<Defined> definitions) {
    return linker.apply(appended.transcript().without(appended.extents(definitions)));
  }

  private boolean isNoWorse(LinkedTranscript trial, LinkedTranscript best) {
    long syntax = syntaxErrors(trial) - syntaxErrors(best);
    return syntax != 0 ? syntax < 0 : errorsAtStake(best).containsAll(errorsAtStake(trial));
  }

  private static long syntaxErrors(LinkedTranscript draft) {
    return draft.errors().stream().filter(Diagnostic::isSyntaxError).count();
  }

  /** New errors in the definitions of the name. Those in its users say nothing about a clash. */
  private List<List<Object>> errorsAtStake(LinkedTranscript draft) {
    return draft.errors().stream()
        .filter(
            error ->
                LinkedTranscript.isWithin(error, entry.whole())
                    || namesakes.stream()
                        .anyMatch(old -> LinkedTranscript.isWithin(error, old.extent())))
        .map(Redefinition::identity)
        .filter(error -> !known.contains(error))
        .toList();
  }

  /** Where order matters, the entry goes before what it replaces, or before what waited for it. */
  private LinkedTranscript inBestOrder(LinkedTranscript last) {
    if (last.errors().isEmpty()) {
      return last;
    }
    Stream<Location> waiting =
        before.errors().stream()
            .filter(error -> error.has(DiagnosticTag.UNDEFINED))
            .map(Diagnostic::location)
            .filter(use -> use.source().path() == null && names().contains(use.text()));
    return Stream.concat(replaced.stream().map(Defined::extent), waiting)
        .findFirst()
        .map(place -> linker.apply(last.transcript().lastBefore(place.source())))
        .filter(early -> early.errors().size() < last.errors().size())
        .orElse(last);
  }
}
