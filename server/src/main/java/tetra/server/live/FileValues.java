package tetra.server.live;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.text.Location;
import tetra.parser.text.Source;

/** What unasked evaluation has found so far about one file. */
public final class FileValues {
  private final List<ExampleResult> results;
  private final List<FirstCalls> traces;
  private final boolean live;

  /**
   * Gathers the findings.
   *
   * @param traces of the examples of every open file, this file's first
   * @param live whether bindings show their values
   */
  FileValues(List<ExampleResult> results, List<FirstCalls> traces, boolean live) {
    this.results = results;
    this.traces = traces;
    this.live = live;
  }

  public List<ExampleResult> results() {
    return results;
  }

  /** A diagnostic for each stated result that is wrong. */
  public List<Diagnostic> mismatches() {
    return results.stream().flatMap(result -> Stream.ofNullable(result.mismatch())).toList();
  }

  public boolean hasPictures() {
    return results.stream().anyMatch(result -> result.image() != null);
  }

  /** The indexes of the forms that the predefined function written there has used. */
  public Set<Integer> formsAt(Location function) {
    return traces.stream()
        .flatMap(trace -> trace.formsAt(function).stream())
        .collect(Collectors.toSet());
  }

  public Optional<FirstCalls.Seen> firstCallOf(Definition function) {
    return traces.stream()
        .flatMap(trace -> trace.callsOf(function.location()).stream())
        .findFirst();
  }

  /** The calls in which the name defined there took a value, the first one first. */
  public List<FirstCalls.Seen> callsBinding(Location name) {
    return callsIn(name.source())
        .filter(call -> call.bindings().containsKey(name))
        .limit(FirstCalls.CALLS_KEPT)
        .toList();
  }

  /** The value of each binding in the first call that gave it one. */
  public Map<Location, String> firstBindingsIn(Source source) {
    Map<Location, String> first = new HashMap<>();
    callsIn(source).forEach(call -> call.bindings().forEach(first::putIfAbsent));
    return first;
  }

  /** For each clause that a call took, what it matched in the first such call. */
  public Map<Location, String> firstChoicesIn(Source source) {
    Map<Location, String> first = new HashMap<>();
    callsIn(source).forEach(call -> call.clauses().forEach(first::putIfAbsent));
    return first;
  }

  private Stream<FirstCalls.Seen> callsIn(Source source) {
    return live ? traces.stream().flatMap(trace -> trace.callsIn(source).stream()) : Stream.empty();
  }
}
