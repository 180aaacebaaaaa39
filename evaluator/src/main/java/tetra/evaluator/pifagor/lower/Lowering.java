package tetra.evaluator.pifagor.lower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.limit.Budget;
import tetra.evaluator.pifagor.interpret.Application;
import tetra.evaluator.pifagor.interpret.BuiltinDispatch;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.interpret.CodeUnit;
import tetra.evaluator.pifagor.interpret.FrameLayout;
import tetra.evaluator.pifagor.interpret.Node;
import tetra.evaluator.pifagor.interpret.Variable;
import tetra.evaluator.pifagor.value.NativeFunction;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.probe.Probe;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.Primitive;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.Referent;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/**
 * Lowers one top-level expression, with the functions and delayed lists inside it. In a watched
 * program each function gets a second, detailed body, which keeps every operation as it is written.
 */
final class Lowering {
  private static final Node SIGNAL = new Node.Literal(Signal.PLAIN);

  private final Linker linker;
  private final ResolvedExpression tree;
  private final Linker.Lowered lowered;
  private final Budget budget;
  private final UseCounts uses;
  private final Set<Expr> steps;

  /** Lists of branches that are built where their one use is, so that the use can see into them. */
  private final IdentityHashMap<Target, Node> forwarded = new IdentityHashMap<>();

  private final Set<Variable> choices = new HashSet<>();
  private FunctionScope scope;

  /** Both bodies of a function share its local functions. */
  private final IdentityHashMap<Expr, Node> lambdas = new IdentityHashMap<>();

  private boolean detailed;

  /** What {@code return} or {@code break} binds in the innermost body, once that has been met. */
  private @Nullable Variable exit;

  Lowering(Linker linker, ResolvedExpression tree, Linker.Lowered lowered, Budget budget) {
    this.linker = linker;
    this.tree = tree;
    this.lowered = lowered;
    this.budget = budget;
    this.uses = new UseCounts(tree);
    this.steps = linker.watched && !tree.isLibrary() ? StepFinder.in(tree) : Set.of();
    this.scope = new FunctionScope(lowered.unit.layout, null);
  }

  void defineExpression() {
    define(lowered.unit, null, () -> stepped(tree.expression()));
  }

  void defineFunction(Expr.Funcdef function) {
    define(lowered.unit, function);
  }

  private void define(CodeUnit unit, Expr.Funcdef function) {
    Target parameter = function.parameter();
    define(unit, parameter == null ? null : declare(parameter), () -> body(function.statements()));
  }

  private void define(CodeUnit unit, @Nullable Variable parameter, Supplier<Node> body) {
    boolean outside = detailed;
    detailed = false;
    Node plain = body.get();
    if (linker.watched) {
      detailed = true;
      unit.watch(body.get());
    }
    detailed = outside;
    unit.define(parameter, List.copyOf(scope.captures), plain);
  }

  private Node stepped(Expr expr) {
    List<Node> before = new ArrayList<>();
    addStep(expr, before);
    return sequence(before, lower(expr));
  }

  private void addStep(Expr expr, List<Node> statements) {
    if (detailed && steps.contains(expr)) {
      statements.add(new Node.Step(tree, at(expr.span())));
    }
  }

  private Node lower(Expr expr) {
    if (expr instanceof Expr.Name name) {
      Node named = name(name);
      return reported(expr, named instanceof Node.ReadConstant, named);
    }
    if (expr instanceof Expr.Apply apply) {
      Node applied = application(apply, false);
      return apply.function() instanceof Expr.Exit ? applied : reported(expr, true, applied);
    }
    if (expr instanceof Expr.Brackets brackets) {
      return reported(expr, brackets.kind() != ListKind.DELAYED, brackets(brackets));
    }
    if (expr instanceof Expr.Bind bind) {
      return binding(bind, new ArrayList<>());
    }
    if (expr instanceof Expr.Block block) {
      return reported(expr, false, body(block.statements()));
    }
    if (expr instanceof Expr.Funcdef function) {
      return lambda(function, null, List.of());
    }
    Object value = Literals.valueOf(expr);
    if (value instanceof Double) {
      noteFloat();
    }
    return reported(expr, false, new Node.Literal(value));
  }

  private void noteFloat() {
    scope.layout.usesFloats = true;
    linker.showsFloats = true;
  }

  /** The wrapper also hides the node from the short cuts below, which would skip operations. */
  private Node reported(Expr expr, boolean computed, Node node) {
    return detailed
        ? new Node.Reported(
            at(expr.span()), computed ? Probe.Role.COMPUTED : Probe.Role.PLAIN, node)
        : node;
  }

  private Node name(Expr.Name name) {
    Referent referent = tree.referentOf(name);
    if (referent instanceof Referent.Local local) {
      if (detailed) {
        // The compiler counts only the reads of the plain body.
        return new Node.Read(scope.variable(local.target()));
      }
      Node branches = forwarded.get(local.target());
      return branches != null ? branches : scope.variable(local.target()).read();
    }
    if (referent instanceof Referent.Given given) {
      return new Node.Literal(given.value());
    }
    if (referent instanceof Referent.Provided provided) {
      lowered.mentionsEffect |= provided.builtin() == Builtin.OUT;
      if (provided.builtin() == Builtin.DIVIDE || provided.builtin() == Builtin.FLOAT_TYPE) {
        noteFloat();
      }
      return new Node.Literal(BuiltinDispatch.valueOf(provided.builtin()));
    }
    if (referent instanceof Referent.Native supplied) {
      lowered.mentionsEffect |= supplied.primitive() == Primitive.LINE;
      return new Node.Literal(new NativeFunction(supplied.primitive(), supplied.owner()));
    }
    List<Node> overloads = new ArrayList<>();
    for (Global global :
        referent instanceof Referent.Single single
            ? List.of(single.global())
            : ((Referent.Ranked) referent).overloads()) {
      overloads.add(reference(global, name.span()));
    }
    return list(ListKind.PARALLEL, overloads);
  }

  private Node reference(Global global, Span use) {
    lowered.mentions.add(global);
    return linker.reference(global, at(use));
  }

  private Node brackets(Expr.Brackets brackets) {
    ListKind kind = brackets.kind();
    boolean splices = !detailed && (kind == ListKind.DATA || kind == ListKind.ASYNC);
    List<Node> items = new ArrayList<>();
    for (Expr item : brackets.items()) {
      items.add(
          splices && item instanceof Expr.Apply apply ? application(apply, true) : stepped(item));
    }
    if (kind == ListKind.DELAYED) {
      return new Node.Defer(part(list(ListKind.PARALLEL, items), brackets.span()));
    }
    return list(kind, items);
  }

  private Node list(ListKind kind, List<Node> items) {
    if (kind == ListKind.PARALLEL && items.size() == 1) {
      return items.get(0);
    }
    Object[] values = new Object[items.size()];
    for (int i = 0; i < values.length; i++) {
      if (!(items.get(i) instanceof Node.Literal literal)) {
        return new Node.ListOf(kind, List.copyOf(items), !detailed && Dataflow.worthForking(items));
      }
      values[i] = literal.value();
    }
    return new Node.Literal(Application.list(budget, kind, values));
  }

  /** A delayed list or a handler. */
  private CodeUnit part(Node body, Span span) {
    CodeUnit unit = linker.newUnit(scope.layout, at(span), null);
    unit.define(null, Dataflow.inputsOf(body), body);
    return unit;
  }

  private Node application(Expr.Apply apply, boolean spliced) {
    if (apply.function() instanceof Expr.Exit) {
      return exit(reported(apply, true, new Node.Open(lower(apply.argument()))));
    }
    CallSite site = new CallSite(at(apply.span()), spliced);
    if (!apply.isPrefix()) {
      Node argument = lower(apply.argument());
      return application(argument, lower(apply.function()), apply.handler(), site);
    }
    // Effects happen in text order, and here the function comes first.
    List<Node> before = new ArrayList<>();
    Node function = computedEarly(lower(apply.function()), before);
    return sequence(before, application(lower(apply.argument()), function, apply.handler(), site));
  }

  private Node application(Node argument, Node function, @Nullable Expr handler, CallSite site) {
    if (handler != null) {
      return new Node.Guarded(argument, function, part(lower(handler), handler.span()), site);
    }
    Node written = function instanceof Node.Reported reported ? reported.value() : function;
    if (written instanceof Node.Literal literal && literal.value() == Signal.PLAIN) {
      return new Node.Open(argument);
    }
    if (argument instanceof Node.ListOf list && list.kind() == ListKind.DATA && !list.forks()) {
      boolean maySelect =
          !(function instanceof Node.Literal literal) || literal.value() instanceof Integer;
      if (isChoice(function) || (maySelect && hasDelay(list))) {
        return new Node.Branch(list.items(), function, site);
      }
    }
    return new Node.Apply(argument, function, site);
  }

  private boolean isChoice(Node node) {
    return (node instanceof Node.Read read && choices.contains(read.variable()))
        || (node instanceof Node.Apply apply
            && apply.function() instanceof Node.Literal literal
            && literal.value() == Builtin.CHOOSE);
  }

  private static boolean hasDelay(Node.ListOf list) {
    for (Node item : list.items()) {
      if (item instanceof Node.Defer) {
        return true;
      }
    }
    return false;
  }

  /** Adds a statement that computes the node, unless it costs nothing, and gives what reads it. */
  private Node computedEarly(Node node, List<Node> statements) {
    if (node instanceof Node.Literal || node instanceof Node.Read || node instanceof Node.Defer) {
      return node;
    }
    Variable temporary = scope.layout.newVariable(null);
    statements.add(let(temporary, node));
    return temporary.read();
  }

  /** Names in a chain are declared before the value is lowered, since a function sees its own. */
  private Node binding(Expr.Bind bind, List<Variable> chain) {
    Target target = bind.target();
    Variable variable = target.kind() == Target.Kind.NAME ? declare(target) : null;
    if (variable != null) {
      chain.add(variable);
    }
    Node value;
    if (bind.value() instanceof Expr.Bind inner) {
      value = binding(inner, chain);
    } else if (bind.value() instanceof Expr.Funcdef function) {
      value = lambda(function, variable == null ? null : target, chain);
    } else {
      Global constant = linker.constantDefinedAs(bind.value());
      value = constant == null ? lower(bind.value()) : reference(constant, bind.span());
    }
    return variable == null ? exit(value) : let(variable, value);
  }

  private Node let(Variable variable, Node value) {
    if (isChoice(value)) {
      choices.add(variable);
    }
    return new Node.Let(variable, value);
  }

  private Node exit(Node value) {
    exit = scope.layout.newVariable(null);
    return new Node.Let(exit, value);
  }

  private Node lambda(Expr.Funcdef function, @Nullable Target name, List<Variable> ownNames) {
    Node lambda = lambdas.get(function);
    if (lambda == null) {
      lambda = newLambda(function, name, ownNames);
      lambdas.put(function, lambda);
    }
    return reported(function, false, lambda);
  }

  private Node newLambda(Expr.Funcdef function, @Nullable Target name, List<Variable> ownNames) {
    String keyword = function.typedef() ? "typedef" : "funcdef";
    String owner = name == null ? keyword : name.name();
    FrameLayout layout =
        new FrameLayout(
            owner,
            at(name == null ? Span.at(function.span().start()) : name.span()),
            tree.isLibrary());
    CodeUnit unit =
        linker.newUnit(layout, at(function.span()), function.typedef() ? owner : keyword);
    FunctionScope enclosing = scope;
    FunctionScope own = new FunctionScope(layout, enclosing);
    scope = own;
    define(unit, function);
    scope = enclosing;
    return new Node.Lambda(
        unit, function.typedef(), List.copyOf(own.sources), List.copyOf(ownNames));
  }

  private Node body(List<Expr> exprs) {
    Variable outerExit = exit;
    exit = null;
    List<Node> statements = new ArrayList<>();
    for (Expr expr : exprs) {
      statement(expr, statements);
    }
    Variable ownExit = exit;
    exit = outerExit;
    if (ownExit == null) {
      return sequence(statements, SIGNAL);
    }
    int last = statements.size() - 1;
    if (statements.get(last) instanceof Node.Let let && let.variable() == ownExit) {
      return sequence(statements.subList(0, last), let.value());
    }
    return sequence(statements, ownExit.read());
  }

  private void statement(Expr expr, List<Node> statements) {
    addStep(expr, statements);
    Node node = lower(expr);
    if (expr instanceof Expr.Bind bind
        && uses.isUsedOnce(bind.target())
        && node instanceof Node.Let let
        && let.value() instanceof Node.ListOf list
        && list.kind() == ListKind.DATA
        && hasDelay(list)) {
      List<Node> items = new ArrayList<>();
      for (Node item : list.items()) {
        items.add(computedEarly(item, statements));
      }
      forwarded.put(bind.target(), new Node.ListOf(ListKind.DATA, List.copyOf(items), false));
    } else {
      statements.add(node);
    }
  }

  private Node sequence(List<Node> statements, Node result) {
    return statements.isEmpty()
        ? result
        : new Node.Sequence(
            List.copyOf(detailed ? statements : Dataflow.grouped(statements)), result);
  }

  private Variable declare(Target target) {
    return scope.declare(target, at(target.span()));
  }

  private Location at(Span span) {
    return tree.placeOf(span);
  }
}
