package tetra.server.live;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import tetra.evaluator.probe.Interest;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Definition;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;
import tetra.server.workspace.Analysis;

/** The steps in a program's functions: the places that a run either reaches or does not. */
final class Steps {
  private final Analysis file;
  private final Map<Source, List<Span>> known = new ConcurrentHashMap<>();

  Steps(Analysis file) {
    this.file = file;
  }

  /**
   * Those of the top-level function that is this one or holds it, the outer before the inner. A
   * definition may be a step itself, which no call takes.
   */
  List<Location> around(Location function) {
    Source source = function.source();
    Definition owner = Outlines.around(file.program(), function).orElse(null);
    if (owner == null) {
      return List.of();
    }
    return TextOrder.within(known.computeIfAbsent(source, this::in), span -> span, owner.extent())
        .stream()
        .filter(step -> step.length() > 0 && !step.encloses(owner.location().span()))
        .map(source::at)
        .toList();
  }

  /** None in a file with errors, where an example may have failed to start. */
  private List<Span> in(Source source) {
    if (file.program().model(source).diagnostics().stream().anyMatch(Diagnostic::isError)) {
      return List.of();
    }
    List<Span> steps =
        new ArrayList<>(file.language().watch(file.program(), call -> Interest.NONE).steps(source));
    steps.sort(Comparator.comparingInt(Span::start).thenComparingInt(step -> -step.end()));
    return steps;
  }
}
