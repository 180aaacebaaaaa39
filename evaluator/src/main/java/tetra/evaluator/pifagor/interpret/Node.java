package tetra.evaluator.pifagor.interpret;

import java.util.List;
import tetra.evaluator.probe.Probe;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.text.Location;

/** An expression ready to run: names are resolved, and operands stand in evaluation order. */
public sealed interface Node {
  /** A value known before the run. */
  record Literal(Object value) implements Node {}

  /** A parameter, a local or a captured name. */
  record Read(Variable variable) implements Node {}

  /** A top-level constant. */
  record ReadConstant(Constant constant, Location place) implements Node {}

  /** Binds a variable and gives its value. */
  record Let(Variable variable, Node value) implements Node {}

  /** Tells the probe what is about to run. Only a detailed body has these. */
  record Step(ResolvedExpression tree, Location place) implements Node {}

  /** Tells the probe an expression's value. Only a detailed body has these. */
  record Reported(Location place, Probe.Role role, Node value) implements Node {}

  /** Statements, then the result. */
  record Sequence(List<Node> statements, Node result) implements Node {}

  /** Statements that may run side by side. */
  record Together(List<Node> statements) implements Node {}

  /**
   * A data, parallel or asynchronous list.
   *
   * @param forks whether the items are independent, and several may take long
   */
  record ListOf(ListKind kind, List<Node> items, boolean forks) implements Node {}

  /** A delayed list. Its unit shares the variables of the function around it. */
  record Defer(CodeUnit unit) implements Node {}

  /**
   * A local function or type.
   *
   * @param sources what each of the unit's captures copies
   * @param ownNames the sources that stand for the new value itself
   */
  record Lambda(CodeUnit unit, boolean type, List<Variable> sources, List<Variable> ownNames)
      implements Node {}

  /** {@code argument:function}. */
  record Apply(Node argument, Node function, CallSite site) implements Node {}

  /** {@code argument:function else handler}. */
  record Guarded(Node argument, Node function, CodeUnit handler, CallSite site) implements Node {}

  /** {@code value:.}. */
  record Open(Node value) implements Node {}

  /**
   * {@code (items):selector}. When the selector is one position, only that item matters, and a
   * delayed one that is opened at once runs in place.
   */
  record Branch(List<Node> items, Node selector, CallSite site) implements Node {}
}
