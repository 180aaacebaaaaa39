package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Role;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Scope;
import tetra.parser.smile.resolve.VariableSlots;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.Statement;
import tetra.parser.smile.tree.TypeExpr;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Span;

/** Checks functions, blocks and their statements. */
final class BodyChecker {
  private final ExpressionChecker terms;

  BodyChecker(ExpressionChecker terms) {
    this.terms = terms;
  }

  Term closure(Expr.Func function, Scope outer) {
    TypeResolver reader = terms.reader(outer);
    TypeResolver.Header header = reader.header(function.parameter());
    Routine routine =
        new Routine(
            Routine.Kind.FUNCTION_TERM,
            "func",
            terms.findings.at(function.span()),
            header.argument(),
            reader.read(function.result()));
    function(routine, function, header, outer);
    return new Term.Closure(
        function.span(), terms.types.function(routine.argument(), routine.result()), routine);
  }

  /** Of a prototype, only the names of the parameters are checked. */
  void function(
      Routine routine, Expr.Func function, TypeResolver.Header header, @Nullable Scope outer) {
    Expr.Block written = function.body();
    Expr.Block body =
        written != null ? written : new Expr.Block(Span.at(function.span().end()), List.of());
    Scope scope = new Scope(outer, new VariableSlots(outer == null ? null : outer.layout), body);
    Span parameter =
        function.parameter() == null
            ? Span.at(function.span().start())
            : function.parameter().type().span();
    List<Variable> named = new ArrayList<>();
    for (int i = 0; i < header.names().size(); i++) {
      Expr.Name name = header.names().get(i);
      named.add(
          bind(
                  name,
                  header.types().get(i),
                  Variable.Storage.NONE,
                  Role.PARAMETER,
                  name.span(),
                  true,
                  scope)
              .variable);
    }
    Variable whole =
        header.spread() || named.isEmpty()
            ? scope.layout.add("_", parameter, header.argument(), Variable.Storage.NONE)
            : named.get(0);
    Local underscore = new Local(whole, Role.PARAMETER, parameter, body.span(), true, scope.layout);
    Local clash = scope.names.put("_", underscore);
    if (clash != null) {
      terms.findings.nameError(clash.variable.span(), "smile.duplicate.argument");
    }
    if (written != null) {
      Term term = new Body(scope, routine).check();
      routine.define(scope.layout.body(whole, header.spread() ? named : List.of(), term));
    }
  }

  Term block(Expr.Block block, Scope outer) {
    return new Body(new Scope(outer, outer.layout, block), null).check();
  }

  private Local bind(
      Expr.Name name,
      Type type,
      Variable.Storage storage,
      Role role,
      Span extent,
      boolean annotated,
      Scope scope) {
    Variable variable = scope.layout.add(name.text(), name.span(), type, storage);
    Span body = scope.block.span();
    Span visible = new Span(Math.min(Math.max(extent.end(), body.start()), body.end()), body.end());
    Local local = new Local(variable, role, extent, visible, annotated, scope.layout);
    Local earlier = scope.names.putIfAbsent(name.text(), local);
    if (earlier != null && name.text().equals("_")) {
      terms.findings.nameError(name.span(), "smile.duplicate.argument");
    } else if (earlier != null) {
      terms.findings.clash(name.span(), earlier.variable.span(), "smile.duplicate", name.text());
    } else if (Globals.limit(name.text()) != null) {
      terms.findings.nameError(name.span(), "smile.predefined-name", name.text());
    }
    terms.findings.locals.add(local);
    terms.findings.mention(name, true, local, null);
    return local;
  }

  /** The statements of one function or block. */
  private final class Body {
    private final Scope scope;

    /** Null for a block. */
    private final @Nullable Routine function;

    private final List<Term.Step> steps = new ArrayList<>();
    private @Nullable Variable result;

    /** Whether an exit was meant for this body, but is the wrong word or in the wrong body. */
    private boolean misled;

    Body(Scope scope, @Nullable Routine function) {
      this.scope = scope;
      this.function = function;
    }

    Term check() {
      int errors = terms.findings.diagnostics.size();
      for (Statement statement : scope.block.statements()) {
        if (statement instanceof Statement.Bind bind) {
          binding(bind);
        } else {
          declaration((Statement.Declare) statement);
        }
      }
      Span span = scope.block.span();
      Span end = new Span(Math.max(span.start(), span.end() - 1), span.end());
      if (result != null) {
        return new Term.Block(
            span, result.type(), steps, new Term.Local(result.span(), result.type(), result));
      }
      List<Diagnostic> found = terms.findings.diagnostics;
      misled |=
          found.subList(errors, found.size()).stream()
              .anyMatch(error -> error.kind() == Diagnostic.Kind.SYNTAX);
      if (!misled
          && function != null
          && function.result() != Type.SIGNAL
          && function.result() != Type.UNKNOWN) {
        terms.findings.typeError(end, "smile.result.missing", function.result().toString());
      }
      return new Term.Block(
          span,
          misled ? Type.UNKNOWN : Type.SIGNAL,
          steps,
          new Term.Literal(end, Type.SIGNAL, Signal.VALUE));
    }

    private void binding(Statement.Bind bind) {
      Term checked = terms.check(bind.value(), scope);
      Term value = bind.opens() ? ExpressionChecker.opened(checked) : checked;
      Object constant = terms.globals.staticValue(bind.value(), scope);
      List<Variable> targets = new ArrayList<>();
      Expr.Name exit = null;
      for (Expr.Name name : bind.targets()) {
        if (!name.text().equals("return") && !name.text().equals("break")) {
          Role role = value.type().isFunctionValued() ? Role.FUNCTION : Role.VARIABLE;
          Local local =
              bind(name, value.type(), Variable.Storage.NONE, role, bind.span(), false, scope);
          local.constant = constant;
          targets.add(local.variable);
        } else if (accepts(name, exit)) {
          exit = name;
        }
      }
      if (exit != null) {
        Term fitted = fitted(value);
        if (fitted instanceof Term.Coerce coerce && !targets.isEmpty()) {
          // A bound name keeps a symbol as it is; only the body's result is coerced to a function.
          steps.add(new Term.Step(bind.span(), value, targets));
          fitted =
              new Term.Coerce(
                  coerce.span(),
                  coerce.type(),
                  new Term.Local(exit.span(), value.type(), targets.get(0)),
                  coerce.coercion());
          targets = new ArrayList<>();
        }
        value = fitted;
        result =
            scope.layout.addUnnamed(
                exit.span(), function == null ? value.type() : function.result());
        targets.add(result);
      }
      steps.add(new Term.Step(bind.span(), value, targets));
    }

    private Term fitted(Term value) {
      return function == null
          ? value
          : terms.fitted(
              value,
              function.result(),
              function.result() == Type.SIGNAL ? "smile.result.signal" : "smile.result",
              "");
    }

    private boolean accepts(Expr.Name exit, Expr.@Nullable Name inSameStatement) {
      Findings findings = terms.findings;
      String proper = function == null ? "break" : "return";
      if (!exit.text().equals(proper)) {
        Diagnostic error =
            findings.error(
                Diagnostic.Kind.SYNTAX, exit.span(), "smile.misplaced-exit." + exit.text());
        findings.report(QuickFixes.replace(error, error.location(), proper));
        misled = true;
        return false;
      }
      Span earlier =
          result != null ? result.span() : inSameStatement != null ? inSameStatement.span() : null;
      if (earlier != null) {
        findings.clash(exit.span(), earlier, "smile.duplicate.result", proper);
      }
      return earlier == null;
    }

    private void declaration(Statement.Declare declare) {
      Term value;
      Type type;
      Variable.Storage shape = Variable.Storage.NONE;
      if (declare.value() != null) {
        type = terms.reader(scope).read(declare.type());
        value =
            terms.fitted(
                terms.check(declare.value(), scope), type, "smile.binding", declare.name().text());
      } else {
        Term.NewStorage storage = storage(declare);
        value = storage;
        type = storage.type();
        shape = storage.shape();
      }
      Local local = bind(declare.name(), type, shape, Role.VARIABLE, declare.span(), true, scope);
      steps.add(new Term.Step(declare.span(), value, List.of(local.variable)));
    }

    private Term.NewStorage storage(Statement.Declare declare) {
      TypeResolver reader = terms.reader(scope);
      if (declare.type() instanceof TypeExpr.Suffixed row
          && row.size() instanceof Expr.Name name
          && terms.globals.staticValue(name, scope) == null) {
        Type type = reader.read(new TypeExpr.Suffixed(row.span(), row.kind(), row.element(), null));
        Term size =
            terms.fitted(terms.check(name, scope), Type.INT, "smile.size.type", name.text());
        return new Term.NewStorage(declare.span(), type, Variable.Storage.ROW, size);
      }
      Type type = reader.read(declare.type());
      Variable.Storage shape =
          type.is(Type.Kind.QUEUE)
              ? Variable.Storage.QUEUE
              : type.unwrapped().length() > 0 ? Variable.Storage.ROW : Variable.Storage.CELL;
      return new Term.NewStorage(declare.span(), type, shape, null);
    }
  }
}
