package tetra.parser.u.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.lint.Lints;
import tetra.parser.u.lint.ValueShape;
import tetra.parser.u.tree.Clause;
import tetra.parser.u.tree.Declaration;
import tetra.parser.u.tree.Expr;
import tetra.parser.u.tree.Pattern;
import tetra.parser.u.tree.Statement;
import tetra.parser.util.CodeExcerpts;
import tetra.parser.util.TextOrder;

/** Finds what each name of one statement means inside it, and what kind of value each part has. */
final class Resolver {
  private final ResolvedStatement unit;
  private final Function<String, @Nullable Variable> globals;
  private final Lints mistakes;
  private final List<Span> enclosingFunctions = new ArrayList<>();

  /** The globals serve only to guess, so those of included files may be missing. */
  Resolver(ResolvedStatement unit, Function<String, @Nullable Variable> globals) {
    this.unit = unit;
    this.globals = globals;
    this.mistakes = new Lints(unit.source, unit.damaged, unit.problems, unit.hints);
  }

  void resolve() {
    if (unit.statement instanceof Statement.Show show) {
      expression(show.expression(), null);
    } else if (unit.statement instanceof Statement.Define define) {
      Map<String, Variable> names = new LinkedHashMap<>();
      List<List<Variable>> bound = declare(define.declaration(), Variable.Origin.GLOBAL, names);
      unit.globals.addAll(names.values());
      define(define.declaration(), bound, null);
    }
    TextOrder.sort(unit.mentions, Mention::span);
  }

  /** Binds the names of the main bindings, and gives those of each. */
  private List<List<Variable>> declare(
      Declaration declaration, Variable.Origin origin, Map<String, Variable> names) {
    List<List<Variable>> bound = new ArrayList<>(1);
    for (Declaration.Binding binding : declaration.bindings()) {
      List<Variable> variables = bind(binding.pattern(), binding.span(), origin, names);
      if (binding.pattern() instanceof Pattern.Bind && binding.value() instanceof Expr.Lambda) {
        variables.get(0).guess = ValueShape.FUNCTION;
      }
      bound.add(variables);
    }
    return bound;
  }

  private void define(Declaration declaration, List<List<Variable>> bound, @Nullable Scope outer) {
    Scope scope = locals(declaration.locals(), declaration.span(), outer);
    Map<String, Variable> earlier = new LinkedHashMap<>();
    if (bound.size() > 1) {
      scope = Scope.of(scope, earlier);
      unit.regions.add(new ResolvedStatement.Region(declaration.span(), scope));
    }
    for (int i = 0; i < bound.size(); i++) {
      Declaration.Binding binding = declaration.bindings().get(i);
      ValueShape guess = expression(binding.value(), scope);
      for (Variable variable : bound.get(i)) {
        variable.guess = binding.pattern() instanceof Pattern.Bind ? guess : variable.guess;
        earlier.put(variable.name, variable);
      }
    }
  }

  private @Nullable Scope locals(List<Declaration> locals, Span extent, @Nullable Scope outer) {
    if (locals.isEmpty()) {
      return outer;
    }
    Scope scope = Scope.of(outer, new LinkedHashMap<>());
    unit.regions.add(new ResolvedStatement.Region(extent, scope));
    List<List<List<Variable>>> bound = new ArrayList<>();
    for (Declaration local : locals) {
      bound.add(declare(local, Variable.Origin.LOCAL, scope.alternatives().get(0)));
    }
    for (int i = 0; i < locals.size(); i++) {
      define(locals.get(i), bound.get(i), scope);
    }
    return scope;
  }

  private List<Variable> bind(
      Pattern pattern, Span extent, Variable.Origin origin, Map<String, Variable> names) {
    List<Variable> variables = new ArrayList<>(2);
    for (Pattern.Bind name : pattern.names()) {
      Variable variable = new Variable(name, extent, origin);
      variables.add(variable);
      unit.mentions.add(
          new Mention(name.span(), name.name(), Mention.Place.BINDING, List.of(variable), false));
      Variable first = names.putIfAbsent(name.name(), variable);
      if (first != null) {
        unit.problems.add(
            error(name.span(), "u.duplicate", name.name())
                .withRelated(
                    unit.source.at(first.span), Message.of("u.related.bound", name.name())));
      }
    }
    inspect(pattern);
    return variables;
  }

  private void inspect(Pattern pattern) {
    if (pattern instanceof Pattern.Literal literal) {
      expression(literal.value(), null);
    } else if (pattern instanceof Pattern.Elements sequence) {
      for (Pattern element : sequence.elements()) {
        inspect(element);
      }
    } else if (pattern instanceof Pattern.Enclosed enclosed) {
      inspect(enclosed.inner());
    } else if (pattern instanceof Pattern.Flipped flipped) {
      inspect(flipped.picture());
    } else if (pattern instanceof Pattern.Chain chain) {
      mistakes.inChain(chain);
      inspect(chain.first());
      for (Pattern.Link link : chain.links()) {
        item(link.operator(), null, Mention.Place.OPERATOR);
        inspect(link.right());
      }
    }
  }

  private ValueShape expression(Expr expr, @Nullable Scope scope) {
    return item(expr, scope, Mention.Place.OPERAND);
  }

  private ValueShape item(Expr expr, @Nullable Scope scope, Mention.Place place) {
    if (expr instanceof Expr.Name name) {
      return name(Scope.resolve(scope, name, place));
    } else if (expr instanceof Expr.Sign sign) {
      unit.mentions.add(
          new Mention(sign.span(), sign.builtin().spelling(), place, List.of(), false));
      return ValueShape.FUNCTION;
    } else if (expr instanceof Expr.Numeral) {
      return ValueShape.NUMBER;
    } else if (expr instanceof Expr.Row row) {
      return row(row, scope);
    } else if (expr instanceof Expr.Parenthesised group) {
      return expression(group.inner(), scope);
    } else if (expr instanceof Expr.Sequence sequence) {
      for (Expr element : sequence.elements()) {
        expression(element, scope);
      }
      mistakes.inSequence(sequence);
      return ValueShape.SEQUENCE;
    } else if (expr instanceof Expr.Text) {
      return ValueShape.SEQUENCE;
    } else if (expr instanceof Expr.Hole) {
      return ValueShape.HOLE;
    } else if (expr instanceof Expr.Fixed fixed) {
      unit.mentions.add(
          new Mention(
              fixed.span(), fixed.constant().spelling(), Mention.Place.OPERAND, List.of(), false));
      return ValueShape.of(fixed.constant());
    } else if (expr instanceof Expr.Self self) {
      self(self, place);
      return ValueShape.FUNCTION;
    } else if (expr instanceof Expr.Lambda function) {
      function(function, scope);
      return ValueShape.FUNCTION;
    } else if (expr instanceof Expr.Block block) {
      return expression(block.body(), locals(block.locals(), block.span(), scope));
    } else if (expr instanceof Expr.Conditional conditional) {
      conditional(conditional, locals(conditional.locals(), conditional.span(), scope));
    } else if (expr instanceof Expr.Broken broken) {
      for (Expr part : broken.parts()) {
        expression(part, scope);
      }
    }
    return ValueShape.UNKNOWN;
  }

  private ValueShape name(Mention mention) {
    unit.mentions.add(mention);
    Variable variable =
        mention.variables().isEmpty() ? globals.apply(mention.text()) : mention.variables().get(0);
    if (variable != null) {
      return variable.guess;
    }
    return Builtin.spelled(mention.text()) == null ? ValueShape.UNKNOWN : ValueShape.FUNCTION;
  }

  private void self(Expr.Self self, Mention.Place place) {
    int depth = enclosingFunctions.size();
    if (self.levels() <= depth) {
      unit.selves.add(
          new ResolvedStatement.SelfReference(
              self.span(), place, enclosingFunctions.get(depth - self.levels())));
    } else {
      unit.problems.add(
          error(
              self.span(),
              depth == 0 ? "u.self" : "u.self.deep",
              CodeExcerpts.line(unit.source, self.span(), 20),
              depth));
    }
  }

  private void conditional(Expr.Conditional conditional, @Nullable Scope scope) {
    for (Expr.Case each : conditional.cases()) {
      expression(each.condition(), scope);
      expression(each.result(), scope);
    }
    if (conditional.otherwise() != null) {
      expression(conditional.otherwise(), scope);
    }
  }

  private ValueShape row(Expr.Row row, @Nullable Scope scope) {
    unit.rows.add(row);
    List<Expr> items = row.items();
    ValueShape value = expression(items.get(0), scope);
    Builtin callee = builtinJustSeen(items.get(0));
    for (int i = 1; i < items.size(); i += 2) {
      item(items.get(i), scope, Mention.Place.OPERATOR);
      Builtin operator = builtinJustSeen(items.get(i));
      ValueShape right = expression(items.get(i + 1), scope);
      mistakes.inStep(row, i, value, right, builtinJustSeen(items.get(i + 1)));
      boolean isCall = i == 1 && operator == Builtin.DOT && right != ValueShape.HOLE;
      value =
          isCall && callee != null
              ? ValueShape.ofCall(callee)
              : ValueShape.ofStep(value, operator, right);
    }
    return value;
  }

  private @Nullable Builtin builtinJustSeen(Expr item) {
    if (item instanceof Expr.Name name) {
      boolean hidden =
          !unit.mentions.get(unit.mentions.size() - 1).variables().isEmpty()
              || globals.apply(name.text()) != null;
      return hidden ? null : Builtin.spelled(name.text());
    }
    return item instanceof Expr.Sign sign ? sign.builtin() : null;
  }

  private void function(Expr.Lambda function, @Nullable Scope outer) {
    unit.functions.add(function);
    enclosingFunctions.add(function.span());
    List<Clause> clauses = function.clauses();
    List<Map<String, Variable>> patterns = new ArrayList<>();
    Map<String, Variable> storage = new HashMap<>();
    int[] patternOf = new int[clauses.size()];
    for (int i = 0; i < clauses.size(); i++) {
      Pattern pattern = clauses.get(i).pattern();
      if (pattern != null || i == 0) {
        patterns.add(new LinkedHashMap<>());
      }
      patternOf[i] = patterns.size() - 1;
      if (pattern != null) {
        for (Variable variable :
            bind(pattern, pattern.span(), Variable.Origin.PARAMETER, patterns.get(patternOf[i]))) {
          storage.putIfAbsent(variable.name, variable);
          variable.shareStorage(Objects.requireNonNull(storage.get(variable.name)));
        }
      }
    }
    Scope all = new Scope(outer, patterns);
    Scope withLocals = Objects.requireNonNull(locals(function.locals(), function.span(), all));
    List<Map<String, Variable>> localNames =
        function.locals().isEmpty() ? List.of() : withLocals.alternatives();
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      if (clause.guard() != null) {
        int last = i;
        while (last + 1 < clauses.size() && clauses.get(last + 1).guard() == null) {
          last++;
        }
        within(
            clause.guard(),
            clause.guard().span(),
            new Scope(
                new Scope(outer, patterns.subList(patternOf[i], patternOf[last] + 1)), localNames));
      }
      int first = i;
      while (clause.body() != null && first > 0 && clauses.get(first - 1).body() == null) {
        first--;
      }
      Span extent = new Span(clause.arrow().start(), clause.extent().end());
      within(
          clause.body(),
          extent,
          new Scope(
              new Scope(outer, patterns.subList(patternOf[first], patternOf[i] + 1)), localNames));
    }
    mistakes.inClauses(clauses);
    enclosingFunctions.remove(enclosingFunctions.size() - 1);
  }

  private void within(@Nullable Expr part, Span extent, Scope scope) {
    unit.regions.add(new ResolvedStatement.Region(extent, scope));
    if (part != null) {
      expression(part, scope);
    }
  }

  private Diagnostic error(Span span, String key, Object... arguments) {
    return Diagnostic.nameError(unit.source.at(span), key, arguments);
  }
}
