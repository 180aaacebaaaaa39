package tetra.evaluator.pifagor.ready;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.pifagor.interpret.BuiltinDispatch;
import tetra.evaluator.pifagor.interpret.CallSite;
import tetra.evaluator.pifagor.lower.Literals;
import tetra.evaluator.pifagor.lower.StepFinder;
import tetra.evaluator.pifagor.value.NativeFunction;
import tetra.evaluator.pifagor.value.Signal;
import tetra.evaluator.probe.Probe;
import tetra.evaluator.schedule.AllReady;
import tetra.evaluator.schedule.PrintingNames;
import tetra.evaluator.schedule.ScheduledFrame;
import tetra.evaluator.schedule.Scope;
import tetra.parser.pifagor.resolve.Global;
import tetra.parser.pifagor.resolve.Referent;
import tetra.parser.pifagor.resolve.ResolvedExpression;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Location;
import tetra.parser.text.Span;

/** Turns one top-level expression into {@link Code}. */
final class Translator {
  private static final int NO_EXIT = -1;

  private final ReadyProgram program;
  private final ResolvedExpression tree;
  private final PrintingNames printing;
  private final Set<Expr> steps;
  private final IdentityHashMap<Target, Address> addresses = new IdentityHashMap<>();

  /** The units around the expression at hand, the innermost first. */
  private final Deque<Code.Unit> units = new ArrayDeque<>();

  /** Where the names that are bound now stop being visible. */
  private int scopeEnd;

  /** The variable of the innermost body's {@code return} or {@code break}, once that is met. */
  private int exit = NO_EXIT;

  private record Address(int level, int slot) {}

  Translator(ReadyProgram program, ResolvedExpression tree, PrintingNames printing) {
    this.program = program;
    this.tree = tree;
    this.printing = printing;
    steps = tree.isLibrary() ? Set.of() : StepFinder.in(tree);
    scopeEnd = tree.expression().span().end();
  }

  void definition(Code.Unit unit) {
    if (tree.expression() instanceof Expr.Funcdef function) {
      define(unit, function.span(), () -> function(function));
    } else {
      expression(unit);
    }
  }

  void expression(Code.Unit unit) {
    define(unit, tree.expression().span(), () -> stepped(tree.expression()));
  }

  private void define(Code.Unit unit, Span span, Supplier<Code> translation) {
    units.push(unit);
    unit.define(inScope(span, translation));
    units.pop();
  }

  private Code inScope(Span span, Supplier<Code> translation) {
    int outerEnd = scopeEnd;
    scopeEnd = span.end();
    Code code = translation.get();
    scopeEnd = outerEnd;
    return code;
  }

  private Code function(Expr.Funcdef function) {
    Target parameter = function.parameter();
    if (parameter == null) {
      return statements(function.statements());
    }
    addresses.put(parameter, new Address(units.size(), 1));
    Code statements = statements(function.statements());
    Location name = at(parameter.span());
    Span visible = new Span(name.span().end(), scopeEnd);
    return body -> {
      if (body.scope.hasDetails()) {
        body.watcher().value(body.scope, name, Probe.Role.ARGUMENT, body.variables[1]);
        reportBound(body, parameter, visible, body.variables[1]);
      }
      return statements.start(body);
    };
  }

  private Code statements(List<Expr> written) {
    int outerExit = exit;
    exit = NO_EXIT;
    Code[] statements = written.stream().map(this::statement).toArray(Code[]::new);
    int result = exit;
    exit = outerExit;
    if (result == NO_EXIT) {
      return body -> {
        Object[] values = body.startAll(statements);
        Arrays.setAll(values, i -> Completion.of(body.run, values[i]));
        return AllReady.of(body.run.scheduler, values, unused -> Signal.PLAIN);
      };
    }
    return body -> {
      for (Code statement : statements) {
        statement.start(body);
      }
      return body.read(0, result);
    };
  }

  private Code statement(Expr expr) {
    Code code = stepped(expr);
    if (new Mentions(tree, expr).names.stream().noneMatch(printing::contains)) {
      return code;
    }
    return body -> {
      Object value = code.start(body);
      body.run.scheduler.holdFor(Completion.of(body.run, value));
      return value;
    };
  }

  private Code stepped(Expr expr) {
    Code code = translate(expr);
    if (!steps.contains(expr)) {
      return code;
    }
    Location place = at(expr.span());
    return body -> {
      if (!body.scope.hasDetails()) {
        return code.start(body);
      }
      Scope step = body.watcher().step(body.scope, body.nextPosition(), place);
      Object value = code.start(new Body(body.run, body.variables, step));
      body.watcher().stepEnds(step, value);
      return value;
    };
  }

  private Code translate(Expr expr) {
    if (expr instanceof Expr.Name name) {
      boolean isConstant =
          tree.referentOf(name) instanceof Referent.Single single && single.global().isConstant();
      return reported(expr, isConstant, name(name));
    } else if (expr instanceof Expr.Apply apply) {
      Code applied = reported(expr, true, application(apply));
      return apply.function() instanceof Expr.Exit ? exit(applied) : applied;
    } else if (expr instanceof Expr.Brackets list) {
      return reported(expr, list.kind() != ListKind.DELAYED, brackets(list));
    } else if (expr instanceof Expr.Bind bind) {
      return binding(bind);
    } else if (expr instanceof Expr.Block block) {
      return reported(expr, false, inScope(expr.span(), () -> statements(block.statements())));
    } else if (expr instanceof Expr.Funcdef function) {
      return localFunction(function, null);
    }
    return reported(expr, false, constant(Literals.valueOf(expr)));
  }

  private static Code constant(Object value) {
    return body -> value;
  }

  private Code reported(Expr expr, boolean computed, Code code) {
    if (!program.watched) {
      return code;
    }
    Location place = at(expr.span());
    Probe.Role role = computed ? Probe.Role.COMPUTED : Probe.Role.PLAIN;
    return body -> {
      Object value = code.start(body);
      if (body.scope.hasDetails()) {
        body.watcher().value(body.scope, place, role, value);
      }
      return value;
    };
  }

  private Code name(Expr.Name name) {
    Referent referent = tree.referentOf(name);
    if (referent instanceof Referent.Local local) {
      Address address = Objects.requireNonNull(addresses.get(local.target()));
      int unitsOut = units.size() - address.level;
      int slot = address.slot;
      return body -> body.read(unitsOut, slot);
    } else if (referent instanceof Referent.Provided provided) {
      return constant(BuiltinDispatch.valueOf(provided.builtin()));
    } else if (referent instanceof Referent.Native supplied) {
      return constant(new NativeFunction(supplied.primitive(), supplied.owner()));
    } else if (referent instanceof Referent.Given given) {
      return constant(given.value());
    } else if (referent instanceof Referent.Single single) {
      return global(single.global(), name.span());
    }
    List<Global> overloads = ((Referent.Ranked) referent).overloads();
    Object[] functions = overloads.stream().map(program::function).toArray();
    return body -> body.run.lists.parallel(functions.clone());
  }

  private Code global(Global global, Span use) {
    if (!global.isConstant()) {
      return constant(program.function(global));
    }
    Location place = at(use);
    return body -> body.run.constant(global, body.scope, body.nextPosition(), place);
  }

  private Code brackets(Expr.Brackets list) {
    if (list.kind() != ListKind.DELAYED) {
      return list(list.kind(), list.items());
    }
    Code content = inScope(list.span(), () -> list(ListKind.PARALLEL, list.items()));
    Location place = at(list.span());
    return body -> new DelayedList(content, place, body);
  }

  private Code list(ListKind kind, List<Expr> written) {
    Code[] items = written.stream().map(this::stepped).toArray(Code[]::new);
    if (kind == ListKind.PARALLEL
        && !program.watched
        && written.stream().allMatch(this::isPredefined)) {
      return builtOnce(items);
    }
    return switch (kind) {
      case DATA -> body -> body.run.lists.data(body.startAll(items));
      case ASYNC -> body -> body.run.lists.async(body.startAll(items));
      default ->
          items.length == 1 ? items[0] : body -> body.run.lists.parallel(body.startAll(items));
    };
  }

  private boolean isPredefined(Expr expr) {
    return expr instanceof Expr.Name name && tree.referentOf(name) instanceof Referent.Provided;
  }

  /** For a list such as {@code [<, >=]}, which is the same each time. */
  private static Code builtOnce(Code[] items) {
    return new Code() {
      private @Nullable Object list;

      @Override
      public Object start(Body body) {
        if (list == null) {
          list = body.run.lists.parallel(body.startAll(items));
        }
        return list;
      }
    };
  }

  private Code application(Expr.Apply apply) {
    boolean functionFirst = apply.isPrefix();
    Code first = operand(functionFirst ? apply.function() : apply.argument());
    Code second = operand(functionFirst ? apply.argument() : apply.function());
    Code.Unit handler = handler(apply.handler());
    Applying.Site site = new Applying.Site(new CallSite(at(apply.span()), false));
    return body -> {
      Object a = first.start(body);
      Object b = second.start(body);
      Applying applying =
          Applying.of(
              body.run,
              body.scope,
              body.nextPosition(),
              functionFirst ? b : a,
              functionFirst ? a : b,
              handler == null ? site : site.guardedBy(handler, body.variables));
      applying.resume();
      return applying;
    };
  }

  private Code operand(Expr expr) {
    return expr instanceof Expr.Exit ? constant(Signal.PLAIN) : translate(expr);
  }

  private Code.@Nullable Unit handler(@Nullable Expr written) {
    if (written == null) {
      return null;
    }
    Code.Unit unit = new Code.Unit(null, at(written.span()), at(written.span()), unused -> {});
    define(unit, written.span(), () -> translate(written));
    return unit;
  }

  /** The name has its variable before the value is translated, since a function sees its own. */
  private Code binding(Expr.Bind bind) {
    Target target = bind.target();
    if (target.kind() != Target.Kind.NAME) {
      return exit(boundValue(bind, null));
    }
    int slot = units.element().variables++;
    addresses.put(target, new Address(units.size(), slot));
    Code value = boundValue(bind, target);
    int from = bind.value() instanceof Expr.Funcdef ? bind.span().start() : bind.span().end();
    Span visible = new Span(from, Math.max(from, scopeEnd));
    return body -> {
      Object bound = value.start(body);
      body.variables[slot] = bound;
      if (body.scope.hasDetails()) {
        reportBound(body, target, visible, bound);
      }
      return bound;
    };
  }

  private Code boundValue(Expr.Bind bind, @Nullable Target name) {
    if (bind.value() instanceof Expr.Funcdef function) {
      return localFunction(function, name);
    }
    Global constant = program.constantsByExpression.get(bind.value());
    return constant == null ? translate(bind.value()) : global(constant, bind.span());
  }

  private void reportBound(Body body, Target target, Span visible, Object value) {
    ScheduledFrame.Local local = new ScheduledFrame.Local(target.name(), visible, target, value);
    body.watcher().bind(body.scope, at(target.span()), local);
  }

  private Code exit(Code value) {
    int slot = units.element().variables++;
    exit = slot;
    return body -> {
      Object result = value.start(body);
      body.variables[slot] = result;
      return result;
    };
  }

  private Code localFunction(Expr.Funcdef function, @Nullable Target name) {
    String keyword = function.typedef() ? "typedef" : "funcdef";
    String owner = name == null ? keyword : name.name();
    Span definition = name == null ? Span.at(function.span().start()) : name.span();
    Code.Unit unit = new Code.Unit(owner, at(definition), at(function.span()), unused -> {});
    unit.library = tree.isLibrary();
    define(unit, function.span(), () -> function(function));
    String title = function.typedef() ? owner : keyword;
    return reported(
        function,
        false,
        body -> new UserFunction(unit, title, function.typedef(), body.variables, body.scope));
  }

  private Location at(Span span) {
    return tree.placeOf(span);
  }
}
