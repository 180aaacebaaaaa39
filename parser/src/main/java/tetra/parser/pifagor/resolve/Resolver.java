package tetra.parser.pifagor.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.model.Role;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.syntax.Syntax;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.pifagor.tree.ListKind;
import tetra.parser.pifagor.tree.Target;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/**
 * Applies the rules of scope to one text. It recurses only into brackets and bodies, whose depth is
 * limited, and walks chains of applications and bindings in a loop.
 */
final class Resolver {
  private static final class Scope {
    final @Nullable Scope outer;

    /** The result that may be bound directly in it; {@code NAME} if none may. */
    final Target.Kind result;

    final int end;
    final boolean inFunction;
    final Map<String, Local> names = new HashMap<>();
    @Nullable Span resultBound;

    Scope(@Nullable Scope outer, Target.Kind result, int end) {
      this.outer = outer;
      this.result = result;
      this.end = end;
      inFunction = result == Target.Kind.RETURN || (outer != null && outer.inFunction);
    }
  }

  private final ResolvedText fragment;
  private final boolean wholeFile;

  /** The links of the chains being walked that still have a part to resolve. */
  private final Deque<Expr> pending = new ArrayDeque<>();

  private Scope scope;
  private boolean damaged;

  private Resolver(Syntax syntax, boolean wholeFile) {
    this.fragment = new ResolvedText(syntax);
    this.wholeFile = wholeFile;
    scope = new Scope(null, Target.Kind.NAME, syntax.text().span().end());
  }

  static ResolvedText file(Syntax syntax) {
    return new Resolver(syntax, true).resolveAll();
  }

  static ResolvedText expression(Syntax syntax) {
    return new Resolver(syntax, false).resolveAll();
  }

  private ResolvedText resolveAll() {
    SyntaxErrors errors = fragment.syntax.errors();
    fragment.diagnostics.addAll(errors.reported());
    for (Expr element : fragment.syntax.elements()) {
      damaged = errors.hasErrorIn(element.span());
      if (!wholeFile) {
        walk(element, false);
      } else if (element instanceof Expr.Bind bind) {
        define(bind, true);
      } else {
        walk(element, false);
        warnUnnamed(element);
      }
    }
    TextOrder.sort(fragment.mentions, Mention::span);
    return fragment;
  }

  private void warnUnnamed(Expr element) {
    if (!damaged && !fragment.syntax.errors().hasErrorIn(lineOf(element))) {
      fragment.diagnostics.add(
          Diagnostic.warning(
              Diagnostic.Kind.LINT, at(element.span()), Message.of("pifagor.unnamed")));
    }
  }

  private Span lineOf(Expr element) {
    Lines lines = fragment.source().lines();
    return lines.span(lines.lineOf(element.span().start()));
  }

  /**
   * A binding inside a top-level expression is in the top-level scope too, and defines a constant.
   */
  private void define(Expr.Bind outermost, boolean standsAlone) {
    TopLevelDefinition definition = TopLevelDefinition.of(outermost);
    boolean declaration = standsAlone && definition.value() instanceof Expr.Prefunc;
    for (Expr link = outermost; link instanceof Expr.Bind bind; link = bind.value()) {
      Target target = bind.target();
      if (target.kind() != Target.Kind.NAME) {
        bindResult(target.kind(), target.span());
        continue;
      }
      checkBindable(target, declaration || definition.role() == Role.FUNCTION);
      fragment.mentions.add(new Mention(target.span(), target.name(), Mention.Kind.BINDING, null));
      if (declaration) {
        fragment.declared.add(target.name());
      }
    }
    if (!declaration) {
      walk(definition.value(), false);
      if (!definition.targets().isEmpty()) {
        fragment.definitions.add(definition);
      }
    }
  }

  /**
   * Resolves an expression in text order.
   *
   * @param applied whether it stands as a function, where an integer selects
   */
  private void walk(Expr expression, boolean applied) {
    int outerLinks = pending.size();
    Expr innermost = expression;
    while (true) {
      if (innermost instanceof Expr.Apply apply) {
        if (apply.isPrefix()) {
          function(apply.function());
        }
        pending.push(apply);
        innermost = apply.argument();
      } else if (innermost instanceof Expr.Bind bind && !(wholeFile && scope.outer == null)) {
        pending.push(bind);
        innermost = bind.value();
      } else {
        break;
      }
    }
    if (innermost instanceof Expr.Funcdef funcdef) {
      Role role = funcdef.typedef() ? Role.TYPE : Role.FUNCTION;
      while (pending.size() > outerLinks && pending.peek() instanceof Expr.Bind bind) {
        pending.pop();
        bind(bind, role, funcdef.span().start());
      }
    }
    term(innermost, applied && pending.size() == outerLinks);
    while (pending.size() > outerLinks) {
      Expr link = pending.pop();
      if (link instanceof Expr.Apply apply) {
        finish(apply);
      } else if (link instanceof Expr.Bind bind) {
        bind(bind, Role.VARIABLE, bind.span().end());
      }
    }
  }

  private void finish(Expr.Apply apply) {
    if (!apply.isPrefix()) {
      function(apply.function());
    }
    Expr handler = apply.handler();
    if (handler != null) {
      Scope outer = open(Target.Kind.NAME, handler);
      walk(handler, true);
      scope = outer;
    }
  }

  private void function(Expr function) {
    if (function instanceof Expr.Exit exit) {
      bindResult(exit.kind(), exit.span());
    } else {
      walk(function, true);
    }
  }

  private void term(Expr term, boolean applied) {
    Scope outer = scope;
    if (term instanceof Expr.Name name) {
      use(name);
    } else if (term instanceof Expr.Brackets brackets) {
      if (brackets.kind() == ListKind.DELAYED) {
        open(Target.Kind.NAME, term);
      }
      walkAll(brackets.items(), applied);
    } else if (term instanceof Expr.IntLiteral selector && applied) {
      fragment.mentions.add(
          new Mention(
              term.span(), Integer.toString(selector.value()), Mention.Kind.SELECTOR, null));
    } else if (term instanceof Expr.Block block) {
      open(Target.Kind.BREAK, term);
      walkAll(block.statements(), false);
    } else if (term instanceof Expr.Funcdef funcdef) {
      open(Target.Kind.RETURN, term);
      Target parameter = funcdef.parameter();
      if (parameter != null) {
        declare(parameter, Role.PARAMETER, parameter.span(), parameter.span().end());
      }
      walkAll(funcdef.statements(), false);
    } else if (term instanceof Expr.Bind bind) {
      define(bind, false);
    } else if (term instanceof Expr.Exit) {
      report(error(term.span(), "pifagor.misplaced-result.value", at(term.span()).text()));
    } else if (term instanceof Expr.Prefunc) {
      report(error(term.span(), "pifagor.misplaced-prefunc"));
    }
    scope = outer;
  }

  private void walkAll(List<Expr> expressions, boolean applied) {
    for (int i = 0; i < expressions.size(); i++) {
      walk(expressions.get(i), applied);
    }
  }

  /** Enters a scope, and returns the one around it. */
  private Scope open(Target.Kind result, Expr owner) {
    Scope outer = scope;
    int end = owner.span().end();
    // A cursor after the closing brace is outside; with no brace yet, the scope runs on.
    scope =
        new Scope(outer, result, fragment.source().text().startsWith("}", end - 1) ? end - 1 : end);
    return outer;
  }

  private void use(Expr.Name name) {
    String text = name.text();
    boolean reserved = Spellings.isReserved(text);
    Local local = null;
    for (Scope around = scope;
        around != null && local == null && !reserved;
        around = around.outer) {
      local = around.names.get(text);
    }
    Mention mention =
        new Mention(
            unbrokenSpan(name),
            text,
            scope.inFunction || !wholeFile ? Mention.Kind.USE : Mention.Kind.IMMEDIATE_USE,
            local);
    fragment.mentions.add(mention);
    if (text.equals(Spellings.NIL)) {
      report(error(name.span(), "pifagor.nil"));
    } else if (local != null) {
      local.used = true;
    } else if (!reserved) {
      fragment.free.computeIfAbsent(text, unused -> new ArrayList<>(2)).add(mention);
    }
  }

  /** A sign such as {@code ( )} may hold a comment, with mentions of its own. */
  private Span unbrokenSpan(Expr.Name name) {
    Span span = name.span();
    boolean holdsComment = span.length() > name.text().length() && at(span).text().contains("/");
    return holdsComment ? new Span(span.start(), span.start() + 1) : span;
  }

  private void bind(Expr.Bind bind, Role role, int visibleFrom) {
    Target target = bind.target();
    if (target.kind() == Target.Kind.NAME) {
      declare(target, role, bind.span(), visibleFrom);
    } else {
      bindResult(target.kind(), target.span());
    }
  }

  private void declare(Target target, Role role, Span extent, int visibleFrom) {
    checkBindable(target, false);
    Local local =
        new Local(target, role, extent, new Span(visibleFrom, Math.max(visibleFrom, scope.end)));
    Local earlier = scope.names.put(target.name(), local);
    if (earlier != null) {
      reportRepeated("pifagor.duplicate", target.span(), earlier.target.span());
    }
    fragment.locals.add(local);
    fragment.mentions.add(new Mention(target.span(), target.name(), Mention.Kind.BINDING, local));
  }

  private void checkBindable(Target target, boolean mayHaveRank) {
    if (Spellings.isReserved(target.name())) {
      report(error(target.span(), "pifagor.reserved-name", target.name()));
    } else if (target.rank() != null && !mayHaveRank) {
      report(error(target.span(), "pifagor.misplaced-rank", target.name()));
    }
  }

  private void bindResult(Target.Kind kind, Span span) {
    if (scope.result != kind) {
      boolean isReturn = kind == Target.Kind.RETURN;
      Diagnostic error =
          error(
              span,
              isReturn ? "pifagor.misplaced-result.return" : "pifagor.misplaced-result.break");
      report(
          scope.result == Target.Kind.NAME
              ? error
              : QuickFixes.replace(error, at(span), isReturn ? "break" : "return"));
    } else if (scope.resultBound != null) {
      reportRepeated("pifagor.duplicate.result", span, scope.resultBound);
    } else {
      scope.resultBound = span;
    }
  }

  private void reportRepeated(String key, Span again, Span first) {
    String name = at(again).text();
    report(
        error(again, key, name)
            .withRelated(at(first), Message.of("pifagor.related.defined", name)));
  }

  private Diagnostic error(Span span, String key, Object... arguments) {
    return Diagnostic.nameError(at(span), key, arguments);
  }

  private void report(Diagnostic error) {
    if (!damaged) {
      fragment.diagnostics.add(error);
    }
  }

  private Location at(Span span) {
    return fragment.source().at(span);
  }
}
