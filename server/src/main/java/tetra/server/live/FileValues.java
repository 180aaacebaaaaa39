package tetra.server.live;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** What unasked evaluation has found so far about one file. */
public final class FileValues {
  private final List<ExampleResult> results;
  private final List<FileRun> runs;
  private final SelectedCalls calls;

  /** The runs are those of the open files whose programs have this file. */
  FileValues(List<ExampleResult> results, List<FileRun> runs, SelectedCalls calls) {
    this.results = results;
    this.runs = runs;
    this.calls = calls;
  }

  public List<ExampleResult> results() {
    return results;
  }

  public SelectedCalls calls() {
    return calls;
  }

  /** A diagnostic for each stated result that is wrong. */
  public List<Diagnostic> mismatches() {
    return results.stream().flatMap(result -> Stream.ofNullable(result.mismatch())).toList();
  }

  /** A warning for each expression of the file at which one of its examples goes wrong. */
  public List<Diagnostic> guiltyIn(Source source) {
    Set<Location> marked = new HashSet<>();
    return results.stream()
        .flatMap(result -> result.marks(source).stream())
        .filter(mark -> mark.location().source().equals(source) && marked.add(mark.location()))
        .toList();
  }

  /** The indexes of the forms that the predefined function written there has used. */
  public Set<Integer> formsAt(Location function) {
    return runs.stream().flatMap(run -> run.formsAt(function).stream()).collect(Collectors.toSet());
  }
}
