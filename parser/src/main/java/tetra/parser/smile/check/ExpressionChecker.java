package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import tetra.parser.message.Diagnostic;
import tetra.parser.smile.builtin.Builtin;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Global;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Scope;
import tetra.parser.smile.tree.Char;
import tetra.parser.smile.tree.Container;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.Signal;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeFactory;
import tetra.parser.smile.type.TypeMismatch;
import tetra.parser.text.Span;

/** Checks the expressions of one top-level routine. */
final class ExpressionChecker {
  final Globals globals;
  final Findings findings;
  final ApplicationRules applications;
  final TypeFactory types;

  private final Routine routine;
  private final BodyChecker bodies = new BodyChecker(this);
  private final PathChecker paths = new PathChecker(this);
  private final InterpretationChecker interpretations = new InterpretationChecker(this, paths);
  private int depth;

  /** The {@code depth} is that of the expression that needs this routine to be checked now. */
  ExpressionChecker(Globals globals, Findings findings, Routine routine, int depth) {
    this.globals = globals;
    this.findings = findings;
    this.routine = routine;
    this.depth = depth;
    types = globals.types;
    applications =
        new ApplicationRules(
            globals, findings, routine.kind() == Routine.Kind.TRANSFORM ? routine : null);
  }

  /** Makes an expression the routine's body. */
  void define(Expr value, Scope scope) {
    Variable unused = scope.layout.addUnnamed(value.span(), Type.SIGNAL);
    routine.define(scope.layout.body(unused, List.of(), check(value, scope)));
  }

  void define(Expr.Func function, TypeResolver.Header header) {
    bodies.function(routine, function, header, null);
  }

  /** The text of a header with an error may have {@code any} in the part that was lost. */
  TypeResolver reader(Scope scope) {
    return new TypeResolver(
        globals,
        findings,
        scope,
        routine.argument().isGeneric() || routine.argument() == Type.UNKNOWN);
  }

  Term check(Expr expr, Scope scope) {
    Term term;
    depth++;
    try {
      if (depth > Globals.MAX_DEPTH) {
        throw findings.incomplete ? TypeMismatch.consequence() : TypeMismatch.of("smile.too-deep");
      }
      term = form(expr, scope);
    } catch (TypeMismatch mismatch) {
      findings.report(expr.span(), mismatch);
      term = invalid(expr);
    } catch (TypeFactory.TooLarge e) {
      findings.typeError(expr.span(), "smile.type-too-large");
      term = invalid(expr);
    }
    depth--;
    findings.typed.add(new Findings.Typed(expr.span(), term.type()));
    return term;
  }

  Term invalid(Expr expr) {
    findings.incomplete = true;
    return new Term.Invalid(expr.span(), Type.UNKNOWN);
  }

  private Term form(Expr expr, Scope scope) {
    if (expr instanceof Expr.Apply apply) {
      return interpretations.check(apply, scope);
    } else if (expr instanceof Expr.Name name) {
      return name(name, scope);
    } else if (expr instanceof Expr.Literal literal) {
      if (literal.value() instanceof Boolean || literal.value() instanceof Enum) {
        findings.mention(
            new Expr.Name(
                expr.span(), literal.value() instanceof Signal ? "!" : literal.value().toString()),
            false,
            null,
            null);
      }
      return new Term.Literal(expr.span(), typeOf(literal.value()), literal.value());
    } else if (expr instanceof Expr.Display display) {
      List<Term> members = new ArrayList<>(display.members().size());
      for (Expr member : display.members()) {
        members.add(check(member, scope));
      }
      return display(expr.span(), display.kind(), members);
    } else if (expr instanceof Expr.Delay delay) {
      Term content = check(delay.content(), scope);
      return new Term.Delay(expr.span(), content.type(), content);
    } else if (expr instanceof Expr.Index index) {
      return paths.index(index, scope);
    } else if (expr instanceof Expr.Field field) {
      return paths.field(field, scope);
    } else if (expr instanceof Expr.Selector selector) {
      return selector(expr, selector.field());
    } else if (expr instanceof Expr.Block block) {
      return bodies.block(block, scope);
    }
    return expr instanceof Expr.Func function ? bodies.closure(function, scope) : invalid(expr);
  }

  Term display(Span span, Container kind, List<Term> members) {
    List<Type> memberTypes = new ArrayList<>(members.size());
    for (Term member : members) {
      memberTypes.add(member.type());
    }
    return new Term.Display(span, applications.display(kind, memberTypes), members);
  }

  Term selector(Expr whole, Expr.Name field) {
    findings.mentionField(field, false);
    return field.text().isEmpty()
        ? invalid(whole)
        : symbol(
            whole.span(), new SymbolValue(SymbolValue.Kind.SELECTOR, "." + field.text(), null));
  }

  Term symbol(Span span, SymbolValue word) {
    return new Term.Literal(span, types.symbol(word), word);
  }

  private Type typeOf(Object literal) {
    if (literal instanceof String text) {
      return types.vector(Type.CHAR, text.codePointCount(0, text.length()));
    } else if (literal instanceof Number) {
      return literal instanceof Integer ? Type.INT : Type.FLOAT;
    } else if (literal instanceof Boolean) {
      return Type.BOOL;
    }
    return literal instanceof Char
        ? Type.CHAR
        : literal instanceof Signal ? Type.SIGNAL : Type.ERROR;
  }

  private Term name(Expr.Name name, Scope scope) {
    Span span = name.span();
    Local local = scope.find(name.text());
    Global global = local == null ? globals.find(name.text()) : null;
    findings.mention(name, false, local, global);
    if (local != null) {
      Variable variable = scope.layout.variableOf(local);
      return variable.isStorage()
          ? new Term.Slot(span, variable.type(), variable, null, false)
          : new Term.Local(span, variable.type(), variable);
    }
    Integer limit = Globals.limit(name.text());
    if (limit != null) {
      return new Term.Literal(span, Type.INT, limit);
    }
    if (Builtin.spelt(name.text()) != null) {
      return symbol(span, SymbolValue.function(name.text()));
    }
    if (global != null) {
      return global(name, global);
    }
    if (SymbolValue.isTypeWord(name.text())) {
      return symbol(span, SymbolValue.typeWord(name.text()));
    }
    if (Globals.isFallback(name.text())) {
      return name.text().equals(Builtin.PI)
          ? new Term.Literal(span, Type.FLOAT, Math.PI)
          : symbol(span, SymbolValue.function(name.text()));
    }
    globals.unknown(name, findings, scope);
    return invalid(name);
  }

  private Term global(Expr.Name name, Global global) {
    Span span = name.span();
    Routine only = global.onlyFunction();
    if (global.kind == Global.Kind.FUNCTION && only == null && !global.incomplete) {
      return symbol(span, SymbolValue.function(global.name));
    }
    findings.use(global);
    if (only != null) {
      return new Term.Closure(span, types.function(only.argument(), only.result()), only);
    }
    if (global.kind == Global.Kind.TYPE
        && global.type() != Type.UNKNOWN
        && !globals.isBroken(global)) {
      return symbol(span, new SymbolValue(SymbolValue.Kind.TYPE, global.name, global.type()));
    }
    if (global.kind != Global.Kind.CONSTANT) {
      return invalid(name);
    }
    if (global.beingChecked) {
      findings.nameError(span, "smile.cycle", global.name);
      return invalid(name);
    }
    return new Term.Constant(
        span,
        globals.typeOfConstant(global, depth),
        Objects.requireNonNull(global.first().routine));
  }

  /** The type of a name, without recording a mention or an error. */
  Type peek(Expr.Name name, Scope scope) {
    Local local = scope.find(name.text());
    if (local != null) {
      return local.variable.type();
    }
    Global global = globals.find(name.text());
    return global != null && global.kind == Global.Kind.CONSTANT && !global.beingChecked
        ? globals.typeOfConstant(global, depth)
        : Type.UNKNOWN;
  }

  /**
   * The term coerced to a type. If it does not fit, {@code key} and {@code subject} make the error.
   */
  Term fitted(Term term, Type expected, String key, String subject) {
    try {
      Coercion coercion = applications.fitting.require(term.type(), expected, key, subject);
      return coercion.changes() ? new Term.Coerce(term.span(), expected, term, coercion) : term;
    } catch (TypeMismatch mismatch) {
      reportMisfit(term.span(), mismatch, term, expected);
      return term;
    }
  }

  /** Reports that a term is not of the expected type, with a fix if a conversion would do. */
  void reportMisfit(Span place, TypeMismatch mismatch, Term term, Type expected) {
    if (mismatch.reason == null) {
      findings.report(place, mismatch);
      return;
    }
    Diagnostic error = Diagnostic.error(Diagnostic.Kind.TYPE, findings.at(place), mismatch.reason);
    findings.report(ConversionFixes.add(error, term, expected, applications.fitting));
  }

  static Term opened(Term term) {
    boolean open =
        term instanceof Term.Literal
            || term instanceof Term.Closure
            || term instanceof Term.Display
            || (term instanceof Term.Slot slot && slot.written());
    return open ? term : new Term.Open(term.span(), term.type(), term);
  }
}
