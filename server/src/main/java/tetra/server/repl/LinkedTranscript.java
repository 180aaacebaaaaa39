package tetra.server.repl;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.result.Outcome;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.model.Program;
import tetra.parser.model.Role;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** A transcript with its names resolved. All places in it are those that the user knows. */
record LinkedTranscript(Transcript transcript, Program program) {
  /** A top-level definition, and all the text that goes when it is replaced. */
  record Defined(String name, @Nullable Double rank, Location extent) {}

  List<Defined> definitions() {
    Source joined = transcript.joined();
    List<Defined> all = new ArrayList<>();
    for (Definition each : program.model(joined).outline()) {
      all.add(new Defined(each.name(), each.rank(), transcript.original(joined.at(each.extent()))));
    }
    return all;
  }

  /** The text to take out to be rid of definitions: a whole entry, if nothing else is in it. */
  List<Location> extents(Collection<Defined> unwanted) {
    List<Location> extents = new ArrayList<>(unwanted.stream().map(Defined::extent).toList());
    Set<Source> needed = new HashSet<>();
    for (Defined each : definitions()) {
      if (!extents.contains(each.extent())) {
        needed.add(each.extent().source());
      }
    }
    extents.replaceAll(
        extent ->
            extent.source().path() == null && !needed.contains(extent.source())
                ? extent.source().whole()
                : extent);
    return extents;
  }

  List<Diagnostic> diagnostics() {
    return transcript.original(program.diagnostics());
  }

  /** In a script all count, since a function there sees only the names that come before it. */
  List<Diagnostic> problemsOutsideFunctions() {
    Source joined = transcript.joined();
    List<Location> functions =
        program.model(joined).outline().stream()
            .filter(each -> each.role() == Role.FUNCTION && !program.has(ScriptProgram.class))
            .map(each -> transcript.original(joined.at(each.extent())))
            .toList();
    return diagnostics().stream()
        .filter(problem -> functions.stream().noneMatch(extent -> isWithin(problem, extent)))
        .toList();
  }

  List<Diagnostic> errors() {
    return diagnostics().stream().filter(Diagnostic::isError).toList();
  }

  Outcome original(Outcome outcome) {
    List<Diagnostic> diagnostics = transcript.original(outcome.diagnostics());
    return new Outcome(outcome.status(), outcome.value(), diagnostics, outcome.exitStatus());
  }

  static boolean isWithin(Diagnostic diagnostic, Location extent) {
    Location place = diagnostic.location();
    return place.source().equals(extent.source()) && extent.span().encloses(place.span());
  }
}
