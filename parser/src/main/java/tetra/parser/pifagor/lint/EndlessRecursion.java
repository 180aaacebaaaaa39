package tetra.parser.pifagor.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.text.Edit;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.util.Cycles;

/**
 * Finds the cycles of calls that nothing delays. A function is not called on a failure, so such a
 * cycle does end if it takes its argument apart until a selector fails. That earns only a hint.
 */
final class EndlessRecursion {
  private static final int MAY_RUN_OUT = 1_000_000;
  private static final int MAX_STEPS = 200;

  private final Source source;
  private final KnownNames names;
  private final List<Call> calls = new ArrayList<>();
  private final IdentityHashMap<Target, Expr> values = new IdentityHashMap<>();
  private final IdentityHashMap<Expr.Funcdef, List<Expr.Brackets>> branches =
      new IdentityHashMap<>();
  private int steps;

  private record Call(Expr.Funcdef caller, Expr.Funcdef callee, Expr.Apply site) {}

  EndlessRecursion(Source source, KnownNames names) {
    this.source = source;
    this.names = names;
  }

  /** Notes a call that is made whenever the caller is called. */
  void called(Expr.Funcdef caller, Expr.Funcdef callee, Expr.Apply site) {
    calls.add(new Call(caller, callee, site));
  }

  void bound(Target name, Expr value) {
    values.put(name, value);
  }

  /** Notes a list whose elements seem to be alternatives. */
  void selectedFrom(Expr.Funcdef function, Expr.Brackets list) {
    branches.computeIfAbsent(function, unused -> new ArrayList<>(1)).add(list);
  }

  List<Diagnostic> warnings() {
    List<Call> recursive = inCycles(calls);
    List<Call> steady = new ArrayList<>();
    for (Call call : recursive) {
      steps = 0;
      if (selectionDepth(call.site.argument()) <= 0) {
        steady.add(call);
      }
    }
    Set<Expr.Apply> reported = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Diagnostic> found = new ArrayList<>();
    for (Call call : inCycles(steady)) {
      if (reported.add(call.site)) {
        Message message = Message.of("pifagor-lint.endless-recursion");
        found.add(withFix(Diagnostic.warning(Diagnostic.Kind.LINT, placeOf(call), message), call));
      }
    }
    for (Call call : recursive) {
      if (reported.add(call.site)) {
        Message message = Message.of("pifagor-lint.endless-recursion.until-failure");
        found.add(withFix(Diagnostic.hint(Diagnostic.Kind.LINT, placeOf(call), message), call));
      }
    }
    return found;
  }

  private static List<Call> inCycles(List<Call> calls) {
    return calls.isEmpty() ? calls : Cycles.edgesIn(calls, Call::caller, Call::callee);
  }

  /**
   * How many selections lead from a parameter down to this value. Only arithmetic is trusted not to
   * fail.
   */
  private int selectionDepth(Expr expression) {
    if (++steps > MAX_STEPS) {
      return MAY_RUN_OUT;
    }
    Expr value = ShapeInference.valueOf(expression);
    if (value instanceof Expr.Name name) {
      Expr bound = values.get(names.local(name));
      return bound == null ? 0 : selectionDepth(bound);
    }
    if (value instanceof Expr.Brackets list && list.kind() != ListKind.DELAYED) {
      int deepest = -MAY_RUN_OUT;
      for (Expr item : list.items()) {
        deepest = Math.max(deepest, selectionDepth(item));
      }
      return list.kind() == ListKind.PARALLEL ? deepest : deepest - 1;
    }
    if (value instanceof Expr.Apply apply) {
      if (apply.function() instanceof Expr.IntLiteral selector && selector.value() > 0) {
        return selectionDepth(apply.argument()) + 1;
      }
      return isArithmetic(apply) && selectionDepth(apply.argument()) < MAX_STEPS
          ? -MAX_STEPS
          : MAY_RUN_OUT;
    }
    return value instanceof Expr.Block || value instanceof Expr.Brackets ? MAY_RUN_OUT : 0;
  }

  private boolean isArithmetic(Expr.Apply apply) {
    Builtin function = apply.function() instanceof Expr.Name name ? names.reserved(name) : null;
    if (function == Builtin.DIVIDE || function == Builtin.DIVMOD) {
      return apply.argument() instanceof Expr.Brackets pair
          && pair.items().get(pair.items().size() - 1) instanceof Expr.IntLiteral divisor
          && divisor.value() != 0;
    }
    return function == Builtin.PLUS || function == Builtin.MINUS || function == Builtin.TIMES;
  }

  private Location placeOf(Call call) {
    return source.at(ShapeInference.markOf(call.site, source));
  }

  /** The whole branch needs the braces, since arithmetic does not open a delayed element. */
  private Diagnostic withFix(Diagnostic problem, Call call) {
    Span wrapped = null;
    for (Expr.Brackets list : branches.getOrDefault(call.caller, List.of())) {
      for (Expr item : list.items()) {
        Span span = item.span();
        if (span.encloses(call.site.span()) && (wrapped == null || wrapped.encloses(span))) {
          wrapped = span;
        }
      }
    }
    Span span = wrapped == null ? call.site.span() : wrapped;
    return problem.withFix(
        Message.of(
            wrapped == null ? "pifagor-lint.fix.delay-call" : "pifagor-lint.fix.delay-branch"),
        new Edit(source.at(Span.at(span.start())), "{"),
        new Edit(source.at(Span.at(span.end())), "}"));
  }
}
