package tetra.evaluator.pifagor.lower;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.interpret.FrameLayout;
import tetra.evaluator.pifagor.interpret.Variable;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;

/** The variables of one function while it is lowered. */
final class FunctionScope {
  final FrameLayout layout;

  /** The variables of the enclosing function that it captures, and its own copies of them. */
  final List<Variable> sources = new ArrayList<>();

  final List<Variable> captures = new ArrayList<>();

  private final @Nullable FunctionScope enclosing;
  private final IdentityHashMap<Target, Variable> variables = new IdentityHashMap<>();

  FunctionScope(FrameLayout layout, @Nullable FunctionScope enclosing) {
    this.layout = layout;
    this.enclosing = enclosing;
  }

  /** Both bodies of a function share its names. */
  Variable declare(Target target, Location name) {
    return variables.computeIfAbsent(target, unused -> layout.newVariable(name));
  }

  /** The variable of a name, which it captures if the name is not its own. */
  Variable variable(Target target) {
    Variable variable = variables.get(target);
    if (variable == null) {
      Variable source = Objects.requireNonNull(enclosing).variable(target).read().variable();
      variable = layout.newVariable(source.name);
      variables.put(target, variable);
      sources.add(source);
      captures.add(variable);
    }
    return variable;
  }
}
