package tetra.parser.u.resolve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Snippet;
import tetra.parser.text.Location;

/** An expression read against a program's global names. */
public final class USnippet implements Snippet {
  public final ResolvedText fragment;
  private final Step step;
  private final boolean inProgram;

  USnippet(Location text, int position, boolean inProgram, Globals globals, Set<String> given) {
    this.inProgram = inProgram;
    fragment =
        ResolvedText.ofExpression(
            text,
            name -> {
              Global global = globals.visibleAt(name, position);
              return global == null ? null : global.variable;
            });
    step = new Step(fragment.units.get(0), position, globals);
    step.given = given;
    step.diagnostics.addAll(fragment.strayErrors);
    new NameChecker(globals).check(step);
  }

  /** The statement that would show it. */
  public Step step() {
    return step;
  }

  /** Whether its text is part of the program, as an example is. */
  public boolean isInProgram() {
    return inProgram;
  }

  @Override
  public Location location() {
    return fragment.text;
  }

  @Override
  public List<Diagnostic> diagnostics() {
    return List.copyOf(step.diagnostics);
  }

  @Override
  public List<Diagnostic> blockingErrors() {
    if (!step.blocked) {
      return List.of();
    }
    Set<Diagnostic> blockers = new LinkedHashSet<>(errorsOf(step));
    for (Step needed : step.dependencies()) {
      blockers.addAll(errorsOf(needed));
    }
    return List.copyOf(blockers);
  }

  private static List<Diagnostic> errorsOf(Step step) {
    List<Diagnostic> errors = step.diagnostics.stream().filter(Diagnostic::isError).toList();
    return errors.isEmpty() && step.unit.damaged
        ? List.of(
            Diagnostic.error(
                Diagnostic.Kind.SYNTAX,
                step.source().at(step.unit.span()),
                Message.of("u.damaged")))
        : errors;
  }
}
