package tetra.evaluator.pifagor.lowering;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.runtime.Layout;
import tetra.evaluator.pifagor.runtime.Node;
import tetra.evaluator.pifagor.runtime.Variable;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;

/** The variables of one function while it is lowered. */
final class FunctionScope {
  final Layout layout;

  /** The variables of the enclosing function that it captures, and its own copies of them. */
  final List<Variable> sources = new ArrayList<>();

  final List<Variable> captures = new ArrayList<>();

  private final @Nullable FunctionScope enclosing;
  private final IdentityHashMap<Target, Variable> variables = new IdentityHashMap<>();

  FunctionScope(Layout layout, @Nullable FunctionScope enclosing) {
    this.layout = layout;
    this.enclosing = enclosing;
  }

  Variable declare(Target target, @Nullable Location name) {
    Variable variable = layout.newVariable(name);
    variables.put(target, variable);
    return variable;
  }

  Node.Read read(Target target) {
    Variable variable = variables.get(target);
    if (variable == null) {
      sources.add(Objects.requireNonNull(enclosing).read(target).variable());
      variable = declare(target, null);
      captures.add(variable);
    }
    return variable.read();
  }
}
