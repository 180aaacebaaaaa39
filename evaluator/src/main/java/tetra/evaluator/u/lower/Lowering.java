package tetra.evaluator.u.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.jvm.Threshold;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.u.builtin.BuiltinFunction;
import tetra.evaluator.u.compile.BytecodeCompiler;
import tetra.evaluator.u.interpret.CallSite;
import tetra.evaluator.u.interpret.DebugInfo;
import tetra.evaluator.u.interpret.Definition;
import tetra.evaluator.u.interpret.Frames;
import tetra.evaluator.u.interpret.LoweredFunction;
import tetra.evaluator.u.interpret.Matcher;
import tetra.evaluator.u.interpret.Node;
import tetra.evaluator.u.interpret.Nodes;
import tetra.evaluator.u.interpret.OperatorNodes;
import tetra.evaluator.u.interpret.Slot;
import tetra.evaluator.u.interpret.VisibleVariables;
import tetra.evaluator.u.interpret.WatchedNodes;
import tetra.evaluator.u.value.Seq;
import tetra.evaluator.u.value.Undefined;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.resolve.Mention;
import tetra.parser.u.resolve.Step;
import tetra.parser.u.resolve.Variable;
import tetra.parser.u.tree.Clause;
import tetra.parser.u.tree.Declaration;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;

/**
 * Turns the tree of one statement into nodes. That happens just before it runs, so the global names
 * in it are already constants.
 */
final class Lowering {
  private final Threshold threshold;
  private static final String UNNAMED = "@{…}";

  private final Step step;
  private final StatementRunner.Names names;
  private final boolean watched;
  private final Map<Variable, Definition> definitions = new HashMap<>();
  private FrameLayout layout;
  private @Nullable VisibleVariables visible;

  /** Whether the form that reports its values is being made. */
  private boolean detailed;

  /** A cache of the expressions that define names, so that both forms share their nodes. */
  private final IdentityHashMap<Expr, Node> shared = new IdentityHashMap<>();

  Lowering(Step step, StatementRunner.Names names, boolean watched, Threshold threshold) {
    this.threshold = threshold;
    this.step = step;
    this.names = names;
    this.watched = watched;
    this.layout = new FrameLayout(step, null);
  }

  /** That of the statement itself. */
  FrameLayout layout() {
    return layout;
  }

  /**
   * Lowers an expression at which a debugger can pause. {@link PauseLocations} lists the same
   * places.
   */
  Node pause(Span place, Expr expr) {
    return inBothForms(expr, new WatchedNodes.Step(at(place), visible, false));
  }

  /** A part of an expression that is shared needs both forms of its own. */
  private Node part(Expr expr, boolean isShared, boolean isBranch) {
    WatchedNodes.Step pause =
        watched && isBranch ? new WatchedNodes.Step(at(expr.span()), visible, true) : null;
    if (isShared) {
      return inBothForms(expr, pause);
    }
    Node node = lower(expr);
    return detailed && isBranch ? new WatchedNodes.PlainOrDetailed(node, node, pause) : node;
  }

  private Node inBothForms(Expr expr, WatchedNodes.@Nullable Step pause) {
    if (!watched) {
      return lower(expr);
    }
    boolean outside = detailed;
    detailed = false;
    Node plain = lower(expr);
    detailed = true;
    Node reporting = lower(expr);
    detailed = outside;
    return new WatchedNodes.PlainOrDetailed(plain, reporting, pause);
  }

  private Node lower(Expr expr) {
    Node node = shared.get(expr);
    if (node == null) {
      node = lowerAnew(expr);
    }
    if (expr instanceof Expr.Lambda
        || (expr instanceof Expr.Block block && !block.locals().isEmpty())
        || (expr instanceof Expr.Conditional conditional && !conditional.locals().isEmpty())) {
      shared.put(expr, node);
    }
    return expr instanceof Expr.Row
        ? node
        : reported(
            expr.span(),
            expr instanceof Expr.Sequence ? Probe.Role.COMPUTED : Probe.Role.PLAIN,
            node);
  }

  private Node reported(Span span, Probe.Role role, Node node) {
    return detailed ? new WatchedNodes.Reported(at(span), role, node) : node;
  }

  private Node lowerAnew(Expr expr) {
    if (expr instanceof Expr.Name name) {
      return name(name);
    } else if (expr instanceof Expr.Row row) {
      return row(row.items());
    } else if (expr instanceof Expr.Parenthesised group) {
      return lower(group.inner());
    } else if (expr instanceof Expr.Self self) {
      return variable(self.levels() - 1, Frames.CLOSURE);
    } else if (expr instanceof Expr.Lambda function) {
      return function(function, UNNAMED, Span.at(function.span().start()));
    } else if (expr instanceof Expr.Sequence sequence) {
      Node[] elements = new Node[sequence.elements().size()];
      for (int i = 0; i < elements.length; i++) {
        elements[i] = lower(sequence.elements().get(i));
      }
      return elements.length == 0 ? constant(Seq.EMPTY) : new Nodes.Sequence(elements);
    } else if (expr instanceof Expr.Block block) {
      return choice(block.locals(), List.of(), block.body());
    } else if (expr instanceof Expr.Conditional conditional) {
      return choice(conditional.locals(), conditional.cases(), conditional.otherwise());
    }
    return constant(Literals.valueOf(expr));
  }

  private static Node constant(Object value) {
    return new Nodes.Leaf(Node.NO_SLOT, value);
  }

  private static Node variable(int levels, int index) {
    return levels == 0 ? new Nodes.Leaf(index, null) : new Nodes.Outer(levels, index);
  }

  private Node name(Expr.Name name) {
    Mention mention = step.mentionOf(name);
    Object outside = mention.free() ? names.valueOf(name.text(), step) : null;
    Node node = outside == null ? null : constant(outside);
    for (int i = mention.variables().size() - 1; i >= 0; i--) {
      Variable variable = mention.variables().get(i);
      FrameLayout owner = layout.ownerOf(variable);
      int levels = layout.level - owner.level;
      int index = owner.indexOf(variable);
      Definition definition = definitions.get(variable);
      if (definition != null) {
        node = new Nodes.LazyLocal(levels, index, definition, at(name.span()));
      } else if (node == null && !mention.free()) {
        node = variable(levels, index);
      } else {
        owner.hasBoundCheck = true;
        node = new Nodes.MaybeBound(levels, index, node);
      }
    }
    return Objects.requireNonNull(node);
  }

  private Node row(List<Expr> items) {
    Node left = operand(items.get(0));
    for (int i = 1; i < items.size(); i += 2) {
      Node operator = operator(items.get(i));
      Node right = operand(items.get(i + 1));
      CallSite site = new CallSite(at(items.get(i).span()));
      if (left == null || right == null) {
        left = new OperatorNodes.Section(left, operator, right, site);
      } else if (!(operator.constant instanceof BuiltinFunction primitive)
          || primitive.builtin.isWord()) {
        left = new OperatorNodes.Operate(left, operator, right, site);
      } else if (primitive.builtin != Builtin.DOT) {
        left = new OperatorNodes.Calculate(left, primitive, right, site);
      } else if (OperatorNodes.Remainder.fuses(left, right)) {
        left = new OperatorNodes.Remainder((OperatorNodes.Calculate) left, site);
      } else {
        left =
            new OperatorNodes.Apply(
                left,
                right,
                new CallSite(at(items.get(0).span().union(items.get(i - 1).span()))),
                site);
      }
      left =
          reported(items.get(0).span().union(items.get(i + 1).span()), Probe.Role.COMPUTED, left);
    }
    return Objects.requireNonNull(left);
  }

  /** A predefined one reports no value, since the row must see which it is. */
  private Node operator(Expr item) {
    boolean outside = detailed;
    detailed = false;
    Node plain = lower(item);
    detailed = outside;
    return !detailed || plain.constant instanceof BuiltinFunction ? plain : lower(item);
  }

  private @Nullable Node operand(Expr item) {
    return item instanceof Expr.Hole ? null : lower(item);
  }

  /** A block is a conditional without cases. */
  private Node choice(
      List<Declaration> declarations, List<Expr.Case> cases, @Nullable Expr otherwise) {
    VisibleVariables outside = visible;
    List<Definition> locals = locals(declarations);
    boolean isShared = !locals.isEmpty();
    Node node = otherwise == null ? constant(Undefined.VALUE) : part(otherwise, isShared, true);
    for (int i = cases.size() - 1; i >= 0; i--) {
      Expr.Case each = cases.get(i);
      node =
          new Nodes.Conditional(
              part(each.condition(), isShared, false), part(each.result(), isShared, true), node);
    }
    visible = outside;
    return locals.isEmpty() ? node : new Nodes.Block(locals, node);
  }

  /** Brings the names into scope, and leaves them there. */
  private List<Definition> locals(List<Declaration> declarations) {
    List<Definition> locals = new ArrayList<>();
    for (Declaration declaration : declarations) {
      locals.add(declare(declaration));
    }
    for (int i = 0; i < locals.size(); i++) {
      fill(locals.get(i), declarations.get(i), null);
    }
    return locals;
  }

  Definition global(Declaration declaration) {
    Definition definition = declare(declaration);
    // Only in a block definition can the statement's own code see the names that it defines.
    visible = declaration.bindings().size() > 1 ? visible : null;
    fill(definition, declaration, declaration.locals().isEmpty() ? step.statement().span() : null);
    return definition;
  }

  private Definition declare(Declaration declaration) {
    List<Slot> slots = new ArrayList<>();
    for (Declaration.Binding binding : declaration.bindings()) {
      slots.addAll(layout.declare(binding.pattern()));
    }
    int[] marks = slots.isEmpty() ? new int[] {layout.spare()} : new int[slots.size()];
    for (int i = 0; i < slots.size(); i++) {
      marks[i] = slots.get(i).index();
    }
    Definition definition = new Definition(marks);
    for (Declaration.Binding binding : declaration.bindings()) {
      for (Pattern.Bind name : binding.pattern().names()) {
        definitions.put(step.variableOf(name), definition);
      }
    }
    visible = new VisibleVariables(slots, visible);
    return definition;
  }

  /** A global definition of one binding pauses at its whole statement. */
  private void fill(Definition definition, Declaration declaration, @Nullable Span statement) {
    VisibleVariables outside = visible;
    List<Definition> locals = locals(declaration.locals());
    List<Definition.Equation> equations = new ArrayList<>();
    for (Declaration.Binding binding : declaration.bindings()) {
      Pattern pattern = binding.pattern();
      if (pattern instanceof Pattern.Bind name && binding.value() instanceof Expr.Lambda function) {
        shared.put(function, function(function, name.name(), name.span()));
      }
      equations.add(
          new Definition.Equation(
              layout.matcher(pattern),
              pause(statement == null ? binding.span() : statement, binding.value()),
              at(pattern.span()),
              layout.declare(pattern)));
    }
    definition.fill(locals, equations);
    visible = outside;
  }

  private Node function(Expr.Lambda function, String name, Span place) {
    FrameLayout enclosing = layout;
    VisibleVariables outside = visible;
    layout = new FrameLayout(step, enclosing);
    for (Clause clause : function.clauses()) {
      if (clause.pattern() != null) {
        visible = new VisibleVariables(layout.declare(clause.pattern()), visible);
      }
    }
    locals(function.locals());
    List<LoweredFunction.Rule> rules = rules(function.clauses());
    LoweredFunction code =
        new LoweredFunction(
            new DebugInfo(name, at(place), step, layout.level, visible),
            layout.size(),
            rules,
            layout.hasBoundCheck || !function.locals().isEmpty(),
            threshold,
            BytecodeCompiler::compile);
    layout = enclosing;
    visible = outside;
    return new Nodes.Lambda(code);
  }

  private List<LoweredFunction.Rule> rules(List<Clause> clauses) {
    Node[] bodies = new Node[clauses.size() + 1];
    bodies[clauses.size()] = constant(Undefined.VALUE);
    for (int i = clauses.size() - 1; i >= 0; i--) {
      Expr body = clauses.get(i).body();
      bodies[i] = body == null ? bodies[i + 1] : part(body, true, true);
    }
    List<LoweredFunction.Rule> rules = new ArrayList<>();
    List<Slot> bound = List.of();
    Node guard = null;
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      Matcher pattern = i == 0 ? new Matcher.Anything() : null;
      if (clause.pattern() != null) {
        pattern = layout.matcher(clause.pattern());
        bound = layout.declare(clause.pattern());
      }
      if (clause.guard() != null) {
        guard = inBothForms(clause.guard(), null);
        guard = Boolean.TRUE.equals(guard.constant) ? null : guard;
      }
      rules.add(new LoweredFunction.Rule(pattern, bound, guard, bodies[i]));
    }
    return rules;
  }

  private Location at(Span span) {
    return step.source().at(span);
  }
}
