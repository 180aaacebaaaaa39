package tetra.server.ide;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileModel;
import tetra.parser.model.ModuleFile;
import tetra.parser.model.Occurrence;
import tetra.parser.model.Program;
import tetra.parser.model.Role;
import tetra.parser.model.Symbol;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.Truncation;
import tetra.server.source.Decoded;
import tetra.server.source.Decoder;
import tetra.server.source.UnreadableException;
import tetra.server.workspace.Analysis;
import tetra.server.workspace.Workspace;

/** Renames what the user defined, wherever it is used. */
public final class Rename {
  private final Workspace workspace;
  private final Analysis file;
  private final Occurrence occurrence;
  private final Location name;

  private Rename(Workspace workspace, Analysis file, Occurrence occurrence) {
    this.workspace = workspace;
    this.file = file;
    this.occurrence = occurrence;
    name = file.source().at(file.model().namePart(occurrence));
  }

  /** Empty if there is no name at the cursor. */
  public static Optional<Rename> at(Workspace workspace, Analysis file, int offset)
      throws RefusedException {
    Occurrence occurrence = file.model().occurrenceAt(offset).orElse(null);
    if (occurrence == null) {
      return Optional.empty();
    }
    Symbol symbol = occurrence.symbol();
    if (symbol.predefined() != null
        || symbol.role() == Role.STRING
        || workspace.isLibraryCopy(file.source())
        || symbol.definitions().stream()
            .noneMatch(definition -> isAtHand(file.program(), definition.location()))) {
      throw new RefusedException("refactor.rename.foreign", Truncation.line(symbol.name()));
    }
    return Optional.of(new Rename(workspace, file, occurrence));
  }

  /** A name may be only declared, and defined in some file that is not known. */
  private static boolean isAtHand(Program program, Location definition) {
    return program.sources().contains(definition.source())
        && program
            .model(definition.source())
            .occurrenceAt(definition.span().start())
            .filter(Occurrence::definition)
            .isPresent();
  }

  /** The text at the cursor that the new name replaces. */
  public Location name() {
    return name;
  }

  public List<Edit> to(String typed) throws RefusedException {
    String prefix = file.source().text(new Span(occurrence.span().start(), name.span().start()));
    String wanted = typed.strip().substring(typed.strip().startsWith(prefix) ? prefix.length() : 0);
    if (wanted.equals(name.text())) {
      return List.of();
    }
    Symbol symbol = occurrence.symbol();
    List<FileModel> models = Usages.filesWith(workspace, file, symbol, name.text());
    Set<Location> places = new LinkedHashSet<>();
    for (Usages.Usage usage : Usages.in(models, symbol)) {
      places.add(usage.model().source().at(usage.model().namePart(usage.occurrence())));
    }
    for (FileModel model : models) {
      checkSyntax(model);
      model.mentionsInStatedResults(symbol).forEach(span -> places.add(model.source().at(span)));
    }
    Map<Source, List<Span>> bySource = new LinkedHashMap<>();
    for (Location place : places) {
      bySource.computeIfAbsent(place.source(), source -> new ArrayList<>()).add(place.span());
    }
    for (Source source : bySource.keySet()) {
      checkEncoding(source);
    }
    RenameTrial trial = new RenameTrial(file.language().frontend(), bySource, wanted);
    for (Analysis member : workspace.dependents(file, bySource.keySet())) {
      trial.compare(member.program(), workspace.linkWithEdits(member, trial.versions()));
    }
    return trial.edits();
  }

  /** The files that declare the name and find no definition, though they may mean this one. */
  public List<Source> unresolved(List<Edit> edits) {
    Symbol symbol = occurrence.symbol();
    if (symbol.role() != Role.FUNCTION || edits.isEmpty()) {
      return List.of();
    }
    Set<Source> edited = new HashSet<>();
    edits.forEach(edit -> edited.add(edit.location().source()));
    return workspace.around(file, edited).stream()
        .filter(other -> !edited.contains(other.source()))
        .filter(other -> other.source().text().contains(name.text()))
        .filter(
            other ->
                other.model().occurrences().stream()
                    .anyMatch(each -> isUnresolved(other, each.symbol())))
        .map(Analysis::source)
        .toList();
  }

  /** The unchanged files that could call the renamed export at run time, through its old name. */
  public List<Source> callersByName(List<Edit> edits) {
    String old = occurrence.symbol().name();
    Set<Source> edited = new HashSet<>();
    edits.forEach(edit -> edited.add(edit.location().source()));
    if (occurrence.symbol().role() != Role.FUNCTION || !file.parsed().has(ModuleFile.class)) {
      return List.of();
    }
    List<Analysis> around = workspace.around(file, edited);
    List<Source> exporters =
        around.stream()
            .filter(other -> edited.contains(other.source()))
            .filter(other -> isModule(other, module -> module.exports().contains(old)))
            .map(Analysis::source)
            .toList();
    return around.stream()
        .filter(other -> !edited.contains(other.source()))
        .filter(other -> isModule(other, module -> module.mayCallByName(old)))
        .filter(other -> exporters.stream().anyMatch(other.program().sources()::contains))
        .map(Analysis::source)
        .toList();
  }

  private static boolean isModule(Analysis other, Predicate<ModuleFile> test) {
    return other.parsed().capability(ModuleFile.class).filter(test).isPresent();
  }

  private boolean isUnresolved(Analysis other, Symbol symbol) {
    return symbol.name().equals(occurrence.symbol().name())
        && !symbol.definitions().isEmpty()
        && symbol.definitions().stream()
            .noneMatch(definition -> isAtHand(other.program(), definition.location()));
  }

  /** Broken text may hide a use, or give it to the wrong scope. */
  private static void checkSyntax(FileModel model) throws RefusedException {
    for (Diagnostic problem : model.diagnostics()) {
      Location place = problem.location();
      if (problem.isError()
          && problem.kind() == Diagnostic.Kind.SYNTAX
          && model.examples().stream()
              .noneMatch(
                  example -> example.inComment() && example.extent().encloses(place.span()))) {
        throw new RefusedException("refactor.rename.syntax", place.toString());
      }
    }
  }

  /** An editor would open such a file as UTF-8 to edit it, and ruin its other letters. */
  private void checkEncoding(Source source) throws RefusedException {
    Path path = source.path();
    if (path == null || workspace.document(workspace.uriOf(source)).isPresent()) {
      return;
    }
    try {
      Decoded stored = Decoder.read(path, source.name(), null);
      boolean evident = stored.byteOrderMark() || stored.charset().equals(StandardCharsets.UTF_8);
      if (!evident || stored.broken()) {
        throw new RefusedException("refactor.rename.encoding", source.name());
      }
    } catch (UnreadableException gone) {
      throw new RefusedException("file.unreadable", source.name());
    }
  }
}
