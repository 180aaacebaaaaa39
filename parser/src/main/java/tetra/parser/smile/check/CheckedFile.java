package tetra.parser.smile.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Role;
import tetra.parser.smile.builtin.HabitTable;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Scope;
import tetra.parser.smile.resolve.VariableSlots;
import tetra.parser.smile.syntax.Syntax;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.smile.type.TypeMismatch;
import tetra.parser.syntax.DeepStack;
import tetra.parser.text.Location;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;

/**
 * A file with its names resolved and its types checked. Any thread may read it. The body of a
 * function that an edit left settled has no diagnostics, and is checked when it is first needed.
 */
public final class CheckedFile {
  private final Syntax syntax;
  private final Globals globals;
  private final List<Findings> findings;
  private final Set<Span> settled;
  private final Map<Findings, Runnable> postponed;
  private final List<Global> defined;
  private final List<Diagnostic> diagnostics;
  private final List<Diagnostic> errors;

  private CheckedFile(Syntax syntax, List<Diagnostic> aboutComments, Set<Span> settled) {
    this.settled = settled;
    this.syntax = syntax;
    DeclarationChecker declarations = new DeclarationChecker(syntax, settled);
    postponed = declarations.postponed;
    globals = declarations.globals;
    findings = declarations.findings;
    defined = declarations.defined;
    List<Diagnostic> all = new ArrayList<>(ordered(syntax, findings));
    all.addAll(aboutComments);
    diagnostics = TextOrder.sortDiagnostics(all);
    errors = diagnostics.stream().filter(Diagnostic::isError).toList();
  }

  static CheckedFile of(Syntax syntax, List<Diagnostic> aboutComments, Set<Span> settled) {
    CheckedFile file =
        DeepStack.over(syntax.text(), () -> new CheckedFile(syntax, aboutComments, settled));
    return file.nearsTypeLimit() && !settled.isEmpty() ? of(syntax, aboutComments, Set.of()) : file;
  }

  boolean nearsTypeLimit() {
    return globals.types.nearsLimit();
  }

  private static List<Diagnostic> ordered(Syntax syntax, List<Findings> parts) {
    List<Diagnostic> all = new ArrayList<>(syntax.errors().reported());
    for (Findings part : parts) {
      all.addAll(part.diagnostics);
    }
    return HabitTable.explain(TextOrder.sortDiagnostics(all));
  }

  public Syntax syntax() {
    return syntax;
  }

  /** In text order. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** One for each declaration, in text order. */
  public List<Findings> findings() {
    finish(findings);
    return findings;
  }

  /**
   * Those of the declarations that start in a part of the text or at its end, and of one before.
   */
  public List<Findings> findingsAround(Span part) {
    int first = TextOrder.firstFrom(findings, each -> each.extent, part.start());
    int end = TextOrder.firstFrom(findings, each -> each.extent, part.end() + 1);
    List<Findings> found = findings.subList(Math.max(0, first - 1), end);
    finish(found);
    return found;
  }

  /** Those that may have something to report, in text order. */
  public List<Findings> unsettledFindings() {
    return findings.stream().filter(each -> !settled.contains(each.extent)).toList();
  }

  private synchronized void finish(List<Findings> wanted) {
    if (postponed.isEmpty()) {
      return;
    }
    List<Runnable> checks =
        wanted.stream().map(postponed::remove).filter(Objects::nonNull).toList();
    if (!checks.isEmpty()) {
      DeepStack.run(
          () -> {
            checks.forEach(Runnable::run);
            return this;
          });
    }
  }

  /** The top-level names in text order, also those that clash with an earlier one. */
  public List<Global> globals() {
    return defined;
  }

  public @Nullable Global find(String name) {
    return globals.find(name);
  }

  /** The transforms, gathered by their target. */
  public Map<Type, Global> transforms() {
    return globals.transforms;
  }

  /** Every function, transform and constant. Function terms are inside them. */
  public List<Routine> routines() {
    finish(findings);
    return declaredRoutines();
  }

  /** The same routines, of which those of settled declarations may still lack their bodies. */
  public List<Routine> declaredRoutines() {
    Set<Routine> all = new LinkedHashSet<>();
    for (Collection<Global> group : List.of(defined, globals.transforms.values())) {
      for (Global global : group) {
        for (Global.Site site : global.sites) {
          if (site.routine != null) {
            all.add(site.routine);
          }
        }
      }
    }
    return List.copyOf(all);
  }

  /**
   * Checks an expression that sees the top-level names.
   *
   * @param locals more names for it to see; those that it uses are its routine's captures
   */
  public CheckedExpression expression(Location text, List<Variable> locals) {
    Syntax parsed = Syntax.ofExpression(text);
    Findings own = new Findings(text, !parsed.errors().reported().isEmpty());
    Routine routine = new Routine(Routine.Kind.EXPRESSION, "", text, Type.SIGNAL, Type.UNKNOWN);
    Scope outer = Scope.around(text.span());
    for (Variable local : locals) {
      outer.names.put(
          local.name(),
          new Local(local, Role.VARIABLE, text.span(), text.span(), true, outer.layout));
    }
    return DeepStack.over(
        text,
        () -> {
          new ExpressionChecker(globals, own, routine, 0)
              .define(
                  Objects.requireNonNull(parsed.expression()),
                  new Scope(outer, new VariableSlots(outer.layout), outer.block));
          return new CheckedExpression(this, parsed, own, routine, ordered(parsed, List.of(own)));
        });
  }

  /** Checks the application of one expression to another, or to {@code !}. */
  public CheckedExpression application(
      CheckedExpression function, @Nullable CheckedExpression data) {
    Location place = function.location();
    Span span = place.span();
    Findings own = new Findings(place, false);
    own.uses.add(function.findings());
    Term argument = new Term.Literal(span, Type.SIGNAL, Signal.VALUE);
    if (data != null) {
      own.uses.add(data.findings());
      argument = new Term.Constant(span, data.routine().result(), data.routine());
    }
    Term callee = Objects.requireNonNull(function.routine().body()).term();
    ApplicationRules applications = new ApplicationRules(globals, own, null);
    Operation operation = new Operation.Fail(Type.UNKNOWN);
    try {
      if (callee instanceof Term.Closure named
          && named.function().kind() == Routine.Kind.FUNCTION) {
        operation = applications.call(argument.type(), named.function());
      } else {
        callee = new Term.Constant(span, callee.type(), function.routine());
        operation = applications.of(argument.type(), callee.type(), null);
      }
    } catch (TypeMismatch mismatch) {
      own.report(span, mismatch);
    } catch (TypeFactory.TooLarge e) {
      own.typeError(span, "smile.type-too-large");
    }
    Routine routine = new Routine(Routine.Kind.EXPRESSION, "", place, Type.SIGNAL, Type.UNKNOWN);
    VariableSlots layout = new VariableSlots(null);
    routine.define(
        layout.body(
            layout.addUnnamed(span, Type.SIGNAL),
            List.of(),
            new Term.Apply(span, argument, callee, operation)));
    return new CheckedExpression(
        this, function.syntax(), own, routine, ordered(function.syntax(), List.of(own)));
  }

  /** Tells which functions accept data of one type. For one thread. */
  public Predicate<Type> acceptors(Type data) {
    ApplicationRules applications =
        new ApplicationRules(globals, new Findings(syntax.text(), true), null);
    return function -> {
      try {
        if (function.is(Type.Kind.FUNCTION)) {
          return applications.fitting.fit(data, function.part(0)) != null;
        }
        return function.is(Type.Kind.SYMBOL)
            && applications.of(data, function, null).type() != Type.UNKNOWN;
      } catch (TypeMismatch | TypeFactory.TooLarge refused) {
        return false;
      }
    };
  }

  /** The type of a top-level or predefined name as a value. */
  public Type typeOfName(String name) {
    Global global = find(name);
    if (global != null && global.kind == Global.Kind.CONSTANT) {
      return global.type();
    }
    Findings scratch = new Findings(syntax.text(), true);
    Routine asking =
        new Routine(Routine.Kind.EXPRESSION, "", syntax.text(), Type.SIGNAL, Type.UNKNOWN);
    return new ExpressionChecker(globals, scratch, asking, 0)
        .check(new Expr.Name(Span.at(0), name), Scope.around(Span.at(0)))
        .type();
  }

  /** The errors of the declarations that an expression needs. */
  List<Diagnostic> blockingErrorsOf(Findings expression) {
    if (errors.isEmpty()) {
      return errors;
    }
    finish(findings);
    Set<Findings> reached = new HashSet<>();
    Set<Diagnostic> needed = new LinkedHashSet<>();
    boolean incomplete = expression.incomplete && expression.diagnostics.isEmpty();
    Deque<Findings> waiting = new ArrayDeque<>(expression.uses);
    for (Findings next = waiting.poll(); next != null; next = waiting.poll()) {
      if (reached.add(next)) {
        incomplete |= next.incomplete;
        if (next.incomplete) {
          needed.addAll(TextOrder.within(errors, error -> error.location().span(), next.extent));
        }
        waiting.addAll(next.uses);
      }
    }
    // The error that damaged a declaration may have been reported outside it.
    return incomplete && needed.isEmpty() ? errors : List.copyOf(needed);
  }
}
