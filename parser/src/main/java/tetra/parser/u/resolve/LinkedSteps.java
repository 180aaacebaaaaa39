package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.FileResolver;
import tetra.parser.model.capability.ScriptProgram;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/** A U file with all that it includes: a list of steps. */
public abstract class LinkedSteps implements ScriptProgram {
  public final Globals globals = new Globals();
  public final Inclusions inclusions;
  private final List<Step> steps = new ArrayList<>();

  /** Where a file is included more than once, the editor shows its first inclusion. */
  private final Map<ResolvedStatement, Step> firstSteps = new HashMap<>();

  private final List<Diagnostic> diagnostics;

  public LinkedSteps(List<UFile> files, FileResolver surroundings) {
    inclusions = new Inclusions(surroundings);
    for (UFile file : files) {
      inclusions.add(file);
    }
    for (ResolvedStatement unit : inclusions.units) {
      Step step = new Step(unit, steps.size(), globals);
      steps.add(step);
      firstSteps.putIfAbsent(unit, step);
      for (Variable variable : unit.globals) {
        globals.add(new Global(step, variable));
      }
    }
    Set<Diagnostic> found = new LinkedHashSet<>();
    NameChecker checker = new NameChecker(globals);
    for (Step step : steps) {
      Diagnostic failure = inclusions.failures.get(step.unit);
      if (failure != null) {
        step.diagnostics.add(failure);
      }
      checker.check(step);
      found.addAll(step.diagnostics);
    }
    for (UFile file : inclusions.files.values()) {
      found.addAll(file.code.strayErrors);
    }
    diagnostics = inOrder(found);
  }

  public List<Diagnostic> inOrder(Collection<Diagnostic> found) {
    List<Diagnostic> sorted = new ArrayList<>(found);
    if (sorted.size() > 1) {
      List<Source> sources = sources();
      sorted.sort(
          Comparator.<Diagnostic>comparingInt(each -> sources.indexOf(each.location().source()))
              .thenComparingInt(each -> each.location().span().start()));
    }
    return List.copyOf(sorted);
  }

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  /** Null only for a statement that the limit on inclusions left out. */
  public @Nullable Step stepOf(ResolvedStatement unit) {
    return firstSteps.get(unit);
  }

  @Override
  public List<Source> sources() {
    return List.copyOf(inclusions.files.keySet());
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** Part of a statement sees what that statement sees. Any other text sees the final names. */
  @Override
  public USnippet snippet(Location text, @Nullable Source within) {
    UFile file = inclusions.files.get(text.source());
    return new USnippet(
        text,
        file == null ? Integer.MAX_VALUE : positionOf(file, text.span()),
        file != null,
        globals,
        Set.of());
  }

  /** For a debugger: text that sees these names, and the global ones that a step sees. */
  public USnippet snippet(Location text, Step within, Set<String> names) {
    return new USnippet(text, within.position, true, globals, names);
  }

  private int positionOf(UFile file, Span span) {
    ResolvedStatement unit = file.code.unitAt(span.start());
    Step step = unit == null ? null : stepOf(unit);
    boolean inComment =
        TextOrder.at(file.code.shortComments, comment -> comment, span.start())
            .filter(comment -> comment.start() < span.start() && comment.encloses(span))
            .isPresent();
    if (step == null || inComment) {
      return Integer.MAX_VALUE;
    }
    return step.position
        + (step.unit.globals.stream().anyMatch(own -> own.span.equals(span)) ? 1 : 0);
  }
}
