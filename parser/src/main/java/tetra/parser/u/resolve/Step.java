package tetra.parser.u.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Source;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;
import tetra.parser.u.tree.Statement;

/** A statement at its place in a run. A file that is included twice gives two steps for each. */
public final class Step {
  public final ResolvedStatement unit;
  public final int position;
  private final Globals globals;

  /** The steps whose names it uses. */
  final List<Step> uses = new ArrayList<>(0);

  public final List<Diagnostic> diagnostics = new ArrayList<>(0);
  boolean blocked;

  /** Names that a debugger supplies, which hide the global ones. */
  Set<String> given = Set.of();

  Step(ResolvedStatement unit, int position, Globals globals) {
    this.unit = unit;
    this.position = position;
    this.globals = globals;
  }

  public Source source() {
    return unit.source;
  }

  public Statement statement() {
    return unit.statement;
  }

  /** Whether it, or a step that it needs, has an error. */
  public boolean isBlocked() {
    return blocked;
  }

  public Mention mentionOf(Expr.Name name) {
    return unit.mentionAt(name.span());
  }

  public Variable variableOf(Pattern.Bind name) {
    return unit.mentionAt(name.span()).variables().get(0);
  }

  /** The global that the name means here, if it means one. */
  public @Nullable Global global(String name) {
    return isGiven(name) ? null : globals.visibleAt(name, position);
  }

  /** The steps that it needs, directly or not, in the order of the run. */
  public List<Step> dependencies() {
    Set<Step> seen = new HashSet<>();
    Deque<Step> waiting = new ArrayDeque<>(uses);
    while (!waiting.isEmpty()) {
      Step step = waiting.pop();
      if (seen.add(step)) {
        waiting.addAll(step.uses);
      }
    }
    List<Step> needs = new ArrayList<>(seen);
    needs.sort(Comparator.comparingInt(step -> step.position));
    return needs;
  }

  public boolean isGiven(String name) {
    return given.contains(name);
  }

  /** The global names that it defines, in text order. */
  public List<Variable> globals() {
    return Collections.unmodifiableList(unit.globals);
  }
}
