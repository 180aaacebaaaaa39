package tetra.server.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tetra.parser.model.Example;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.server.live.Bookmark.FunctionName;
import tetra.server.live.Selections.Selection;
import tetra.server.workspace.Analysis;

/** Which call each function shows at one moment, as seen from one file. */
public final class SelectedCalls {
  private final Analysis file;
  private final List<FileRun> runs;
  private final List<Selection> selections;
  private final boolean showsValues;
  private final Map<Source, Map<Location, ShownCall>> known = new HashMap<>();

  /** An example that calls some function so many times. */
  public record Caller(Analysis file, Example example, ShownCall.Count count) {}

  /** The runs are those that can call the file's functions, the file's own first. */
  SelectedCalls(
      Analysis file, List<FileRun> runs, List<Selection> selections, boolean showsValues) {
    this.file = file;
    this.runs = runs;
    this.selections = selections;
    this.showsValues = showsValues;
  }

  /** The calls whose values the file shows, in the order of their functions. */
  public List<ShownCall> shown() {
    return showsValues ? inFile().toList() : List.of();
  }

  /** The function may be in any file of the program. */
  public Optional<ShownCall> of(Location function) {
    return Optional.ofNullable(in(function.source()).get(function));
  }

  /** That of the innermost function that holds a part of the file. */
  public Optional<ShownCall> around(Span span) {
    return inFile()
        .filter(call -> call.extent().encloses(span))
        .min(Comparator.comparingInt(call -> call.extent().length()));
  }

  public ShownCall.Count count(ShownCall call) {
    return runs.stream()
        .filter(run -> run.file.equals(call.file()))
        .map(run -> run.count(call.example(), call.function()))
        .findFirst()
        .orElse(new ShownCall.Count(call.index(), false));
  }

  public List<Caller> callersOf(Location function) {
    return runs.stream()
        .flatMap(
            run ->
                run.examplesCalling(function).stream()
                    .map(example -> new Caller(run.file, example, run.count(example, function))))
        .toList();
  }

  /** Whether values are shown, and there is an example to take them from. */
  public boolean followsExamples() {
    return showsValues && runs.stream().anyMatch(run -> hasExamples(run.file));
  }

  private static boolean hasExamples(Analysis file) {
    return file.model().examples().stream().anyMatch(Example::inComment);
  }

  /** Whether more functions may get a call once the text is whole and its examples have run. */
  public boolean isIncomplete() {
    boolean hasYetToStart =
        runs.stream().noneMatch(run -> run.file.equals(file)) && hasExamples(file);
    return showsValues && (hasYetToStart || runs.stream().anyMatch(FileRun::isHeldUp));
  }

  /**
   * The outermost steps that no example has reached, in the functions that have a call. None while
   * any example is unfinished or cut short, since that one might have reached them.
   */
  public List<Location> unreached() {
    if (runs.isEmpty() || isIncomplete() || !runs.stream().allMatch(FileRun::hasSeenAll)) {
      return List.of();
    }
    List<Location> unreached = new ArrayList<>();
    int end = 0;
    for (ShownCall call : shown().stream().filter(ShownCall::isTopLevel).toList()) {
      for (Location step : runs.get(0).steps.around(call.function())) {
        if (step.span().start() >= end && runs.stream().noneMatch(run -> run.hasReached(step))) {
          unreached.add(step);
          end = step.span().end();
        }
      }
    }
    return unreached;
  }

  private Stream<ShownCall> inFile() {
    return in(file.source()).values().stream()
        .sorted(Comparator.comparingInt(call -> call.function().span().start()));
  }

  private Map<Location, ShownCall> in(Source source) {
    return known.computeIfAbsent(source, this::choose);
  }

  private Map<Location, ShownCall> choose(Source source) {
    Map<Location, ShownCall> calls = new HashMap<>();
    runs.stream()
        .sorted(Comparator.comparing(run -> !run.file.source().equals(source)))
        .flatMap(run -> run.firstCallsIn(source).stream())
        .forEach(call -> calls.putIfAbsent(call.function(), call));
    // A selection in a local function goes over that of the function around it.
    selections.stream()
        .sorted(Comparator.comparing(selection -> !selection.bookmark().function().isTopLevel()))
        .forEach(selection -> apply(selection, source, calls));
    return calls;
  }

  /** Until a selected call is found again, its function shows nothing rather than another call. */
  private void apply(Selection selection, Source source, Map<Location, ShownCall> calls) {
    FunctionName name = selection.bookmark().function();
    FileRun run =
        runs.stream()
            .filter(each -> each.file.uri().equals(selection.bookmark().uri()))
            .findFirst()
            .orElse(null);
    if (run == null || !name.isIn(source)) {
      return;
    }
    boolean isCurrent = run.file.equals(selection.version());
    if (name.isTopLevel() && !(isCurrent && selection.calls().isEmpty())) {
      calls.keySet().removeIf(function -> name.owns(run.file.program(), function));
    }
    if (isCurrent) {
      selection.calls().forEach(call -> calls.put(call.function(), call));
    }
  }
}
