package tetra.parser.pifagor.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.lint.ValueShape.Kind;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Gives each expression of a file its shape, in one pass, and warns of what that reveals. */
public final class ShapeInference {
  /** What lies deeper is not looked at, so that any thread has stack enough. */
  private static final int MAX_DEPTH = 60;

  private final Source source;
  private final KnownNames names;
  private final EndlessRecursion recursion;
  private final SelectionMistakes selections;
  private final List<Diagnostic> found = new ArrayList<>();
  private final Map<String, ValueShape> globals = new HashMap<>();
  private final IdentityHashMap<Target, ValueShape> locals = new IdentityHashMap<>();

  /** The function that computes this expression whenever it is called. */
  private Expr.@Nullable Funcdef caller;

  /** What the innermost function or block has bound as its result. */
  private @Nullable ValueShape result;

  private int depth;
  private int skipped;

  /** How many enclosing applications handle or inspect a failure of this one. */
  private int guards;

  private ShapeInference(Source source, KnownNames names) {
    this.source = source;
    this.names = names;
    this.recursion = new EndlessRecursion(source, names);
    this.selections = new SelectionMistakes(source, found);
  }

  /**
   * The warnings about these top-level bindings, in no particular order.
   *
   * @param settled the spans of those that are known to cause none
   * @param culprits gets a span inside each function that causes one, wherever the warning stands
   */
  public static List<Diagnostic> check(
      Source source,
      List<Expr.Bind> definitions,
      KnownNames names,
      Set<Span> settled,
      List<Span> culprits) {
    ShapeInference inference = new ShapeInference(source, names);
    List<Expr> constants = new ArrayList<>();
    List<Expr> functions = new ArrayList<>();
    for (Expr.Bind definition : definitions) {
      if (valueOf(definition) instanceof Expr.Funcdef function) {
        inference.define(definition, shapeOf(function));
        if (!settled.contains(definition.span())) {
          functions.add(function);
        }
      } else {
        constants.add(definition);
      }
    }
    for (Expr constant : constants) {
      inference.define(constant, inference.infer(valueOf(constant)));
    }
    for (Expr function : functions) {
      int before = inference.found.size();
      inference.infer(function);
      if (inference.found.size() > before) {
        culprits.add(function.span());
      }
    }
    for (Diagnostic warning : inference.recursion.warnings()) {
      inference.found.add(warning);
      culprits.add(warning.location().span());
    }
    return inference.found;
  }

  /** The expression without the bindings around it. */
  static Expr valueOf(Expr expression) {
    Expr value = expression;
    while (value instanceof Expr.Bind bind) {
      value = bind.value();
    }
    return value;
  }

  private static ValueShape shapeOf(Expr.Funcdef function) {
    return function.typedef() ? ValueShape.PLAIN : ValueShape.of(Kind.FUNCTION, function);
  }

  private void define(Expr definition, ValueShape shape) {
    for (Expr link = definition; link instanceof Expr.Bind bind; link = bind.value()) {
      String name = bind.target().name();
      // Other files may add overloads to a ranked name.
      globals.put(
          name,
          bind.target().rank() == null
              ? shape
              : ValueShape.parallel(List.of(globals.getOrDefault(name, ValueShape.ANY), shape)));
    }
  }

  private List<ValueShape> inferAll(List<Expr> expressions) {
    List<ValueShape> shapes = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      shapes.add(infer(expression));
    }
    return shapes;
  }

  private ValueShape infer(Expr expression) {
    if (depth == MAX_DEPTH) {
      skipped++;
      return ValueShape.ANY;
    }
    depth++;
    boolean isChain = expression instanceof Expr.Apply || expression instanceof Expr.Bind;
    ValueShape shape = isChain ? chain(expression) : term(expression);
    depth--;
    return shape;
  }

  /** A chain of applications and bindings may have any length, so it is walked in a loop. */
  private ValueShape chain(Expr outermost) {
    Deque<Expr> links = new ArrayDeque<>(4);
    Deque<ValueShape> prefixes = new ArrayDeque<>(2);
    Expr innermost = outermost;
    while (true) {
      if (innermost instanceof Expr.Apply apply) {
        guards += isGuard(apply) ? 1 : 0;
        if (apply.isPrefix()) {
          prefixes.push(infer(apply.function()));
        }
        links.push(apply);
        innermost = apply.argument();
      } else if (innermost instanceof Expr.Bind bind) {
        links.push(bind);
        innermost = bind.value();
      } else {
        break;
      }
    }
    if (innermost instanceof Expr.Funcdef function && links.peek() instanceof Expr.Bind own) {
      locals.put(own.target(), shapeOf(function));
    }
    ValueShape shape = term(innermost);
    for (Expr link : links) {
      if (link instanceof Expr.Apply apply) {
        shape = apply(apply, shape, apply.isPrefix() ? prefixes.pop() : infer(apply.function()));
        guards -= isGuard(apply) ? 1 : 0;
      } else {
        bind((Expr.Bind) link, shape);
      }
    }
    return shape;
  }

  private static boolean isGuard(Expr.Apply apply) {
    return apply.handler() != null
        || (apply.function() instanceof Expr.Name name
            && name.text().equals(Builtin.TYPE.spelling()));
  }

  private void bind(Expr.Bind bind, ValueShape shape) {
    Target target = bind.target();
    if (target.kind() == Target.Kind.NAME) {
      locals.put(target, shape);
      recursion.bound(target, bind.value());
      return;
    }
    result = shape;
    if (SelectionMistakes.isName(bind.value(), Builtin.TO_DATA_LIST)) {
      selections.emptyBrackets(bind.value(), false);
    }
    if (target.kind() == Target.Kind.RETURN && shape.kind() == Kind.BRANCH) {
      Diagnostic warning = warning(target.span(), Message.of("pifagor-lint.unopened"));
      found.add(QuickFixes.insert(warning, valueOf(bind).span().end(), ":."));
    }
  }

  private ValueShape apply(Expr.Apply apply, ValueShape argument, ValueShape function) {
    if (apply.function() instanceof Expr.Exit) {
      result = ValueShape.ANY;
      return ValueShape.ANY;
    }
    int reported = found.size();
    ValueShape shape = distribute(apply, argument.opened(), function.opened());
    if (found.size() == reported && guards == 0) {
      selections.check(apply, argument.opened(), function.opened());
    }
    if (apply.handler() == null) {
      return shape;
    }
    later(List.of(apply.handler()));
    return ValueShape.ANY;
  }

  private ValueShape distribute(Expr.Apply apply, ValueShape x, ValueShape f) {
    if (f.kind() == Kind.DATA) {
      List<ValueShape> results = f.items().isEmpty() ? List.of(x) : each(apply, x, f.items());
      return x.mayBeParallel() ? ValueShape.ANY : ValueShape.data(results, null);
    }
    if (x.kind() != Kind.PARALLEL && f.kind() != Kind.PARALLEL) {
      return single(apply, x, f);
    }
    List<ValueShape> results = each(apply, x, f.parallelElements());
    // The order of the results then depends on nesting, which shapes leave out.
    return x.mayBeParallel() && f.kind() == Kind.PARALLEL
        ? ValueShape.ANY
        : ValueShape.parallel(results);
  }

  private List<ValueShape> each(
      Expr.Apply apply, ValueShape arguments, List<ValueShape> functions) {
    int reported = found.size();
    List<ValueShape> results = new ArrayList<>();
    for (ValueShape x : arguments.parallelElements()) {
      for (ValueShape f : functions) {
        results.add(single(apply, x.opened(), f.opened()));
      }
    }
    found.subList(Math.min(reported + 1, found.size()), found.size()).clear();
    return results;
  }

  private ValueShape single(Expr.Apply apply, ValueShape x, ValueShape f) {
    if (caller != null && f.detail() instanceof Expr.Funcdef callee) {
      recursion.called(caller, callee, apply);
    }
    boolean selects = f.isVague() || (f.kind() == Kind.INT && f.detail() == null);
    if (caller != null && selects && x.detail() instanceof Expr.Brackets branches) {
      recursion.selectedFrom(caller, branches);
    }
    ShapeRules.Verdict verdict = ShapeRules.apply(x, f);
    if (verdict.failure() != null && guards == 0) {
      boolean meantAsData =
          apply.argument() instanceof Expr.Brackets list
              && list.kind() == ListKind.PARALLEL
              && list.items().size() > 1
              && x.kind() != Kind.DATA
              && ShapeRules.apply(ValueShape.SOME_LIST, f).failure() == null;
      found.add(
          warning(
              markOf(apply, source),
              meantAsData ? Message.of("pifagor-lint.must-fail.parallel") : verdict.failure()));
    }
    return x.mayBeParallel() ? ValueShape.ANY : verdict.result();
  }

  /** The application, or only its function if it covers several lines. */
  static Span markOf(Expr.Apply apply, Source source) {
    Span span = apply.span();
    boolean oneLine = source.lines().lineOf(span.start()) == source.lines().lineOf(span.end());
    return oneLine ? span : apply.function().span();
  }

  private ValueShape term(Expr term) {
    if (term instanceof Expr.Name name) {
      return name(name);
    }
    if (term instanceof Expr.IntLiteral integer) {
      return ValueShape.of(Kind.INT, integer.value());
    }
    if (term instanceof Expr.Brackets list) {
      return switch (list.kind()) {
        case DATA, ASYNC -> ValueShape.data(inferAll(list.items()), list);
        case PARALLEL -> ValueShape.parallel(inferAll(list.items()));
        case DELAYED -> ValueShape.delayed(ValueShape.parallel(later(list.items())));
      };
    }
    if (term instanceof Expr.Funcdef function) {
      checkFunction(function);
      return shapeOf(function);
    }
    if (term instanceof Expr.Block block) {
      return checkBlock(block);
    }
    if (term instanceof Expr.StringLiteral string) {
      int length = string.value().codePointCount(0, string.value().length());
      return ValueShape.data(Collections.nCopies(length, ValueShape.of(Kind.CHAR)), null);
    }
    if (term instanceof Expr.FloatLiteral real) {
      return ValueShape.of(Kind.FLOAT, real.value());
    }
    return term instanceof Expr.CharLiteral ? ValueShape.of(Kind.CHAR) : ValueShape.ANY;
  }

  private ValueShape name(Expr.Name name) {
    Builtin builtin = names.reserved(name);
    if (builtin == null) {
      Target local = names.local(name);
      return Objects.requireNonNullElse(
          local == null ? globals.get(name.text()) : locals.get(local), ValueShape.ANY);
    }
    return switch (builtin.category()) {
      case LITERAL -> ValueShape.of(builtin == Builtin.SIGNAL ? Kind.SIGNAL : Kind.BOOL);
      case ERROR -> ValueShape.PLAIN;
      default -> ValueShape.of(Kind.BUILTIN, builtin);
    };
  }

  /** Looks at expressions that are computed only on demand. */
  private List<ValueShape> later(List<Expr> expressions) {
    Expr.Funcdef outer = caller;
    caller = null;
    List<ValueShape> shapes = inferAll(expressions);
    caller = outer;
    return shapes;
  }

  private @Nullable ValueShape body(List<Expr> statements) {
    ValueShape outer = result;
    result = null;
    inferAll(statements);
    ValueShape own = result;
    result = outer;
    return own;
  }

  private ValueShape checkBlock(Expr.Block block) {
    int skippedBefore = skipped;
    ValueShape shape = body(block.statements());
    if (shape == null && skipped == skippedBefore) {
      noResult(block, "block", block.statements(), "break");
    }
    return Objects.requireNonNullElse(shape, ValueShape.ANY);
  }

  private void checkFunction(Expr.Funcdef function) {
    if (function.parameter() != null) {
      locals.put(function.parameter(), ValueShape.of(Kind.OPTIONAL));
    }
    Expr.Funcdef outer = caller;
    int skippedBefore = skipped;
    caller = function;
    boolean returns = body(function.statements()) != null || skipped > skippedBefore;
    caller = outer;
    if (!returns) {
      noResult(
          function, function.typedef() ? "typedef" : "funcdef", function.statements(), "return");
    }
  }

  /** Warns at the keyword that starts a body, unless the body is there to print. */
  private void noResult(Expr owner, String keyword, List<Expr> statements, String exit) {
    Expr last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
    if (last != null && names.mayPrint(last)) {
      return;
    }
    int start = owner.span().start();
    Diagnostic warning =
        warning(new Span(start, start + keyword.length()), Message.of("pifagor-lint.no-" + exit));
    found.add(
        last == null
            ? warning
            : warning.withFix(
                Message.of("pifagor-lint.fix." + exit),
                new Edit(source.at(Span.at(last.span().end())), " >> " + exit)));
  }

  private Diagnostic warning(Span span, Message message) {
    return Diagnostic.warning(Diagnostic.Kind.LINT, source.at(span), message);
  }
}
