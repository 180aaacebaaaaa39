package tetra.parser.smile.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tetra.parser.smile.resolve.Findings;
import tetra.parser.smile.resolve.Scope;
import tetra.parser.smile.tree.Container;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.typed.Coercion;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Routine;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeMismatch;

/** Checks {@code :} and {@code ::}, with the forms that are recognised by how they are written. */
final class InterpretationChecker {
  private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/");

  /**
   * A checked function operand.
   *
   * @param constant its value, if that is static
   * @param members those of a display
   */
  private record Callee(Expr written, Term term, @Nullable Object constant, List<Callee> members) {}

  private final ExpressionChecker terms;
  private final PathChecker paths;

  InterpretationChecker(ExpressionChecker terms, PathChecker paths) {
    this.terms = terms;
    this.paths = paths;
  }

  Term check(Expr.Apply apply, Scope scope) {
    if (isFill(apply, scope)) {
      return fill(apply, scope);
    }
    Term data = withFloatZero(apply, terms.check(apply.data(), scope));
    Callee callee = callee(apply.function(), scope);
    Operation operation =
        apply.each() ? each(apply, data.type(), callee) : resolve(apply, data.type(), callee, data);
    return new Term.Apply(apply.span(), data, callee.term, operation);
  }

  private Callee callee(Expr written, Scope scope) {
    if (written instanceof Expr.Display display) {
      List<Callee> members = new ArrayList<>();
      List<Term> opened = new ArrayList<>();
      for (Expr member : display.members()) {
        Callee callee = callee(member, scope);
        members.add(callee);
        opened.add(ExpressionChecker.opened(callee.term));
      }
      return new Callee(
          written, terms.display(written.span(), Container.TUPLE, opened), null, members);
    }
    Term term = terms.check(written, scope);
    if (written instanceof Expr.Literal literal && literal.value() instanceof Integer position) {
      terms.findings.mention(new Expr.Name(written.span(), position.toString()), false, null, null);
    }
    if (PathChecker.startsAtStorage(written, scope) && term.type() != Type.UNKNOWN) {
      if (term instanceof Term.Slot slot) {
        term = new Term.Slot(slot.span(), slot.type(), slot.storage(), slot.position(), true);
      } else {
        terms.findings.typeError(written.span(), "smile.write-path");
        term = terms.invalid(written);
      }
    }
    return new Callee(written, term, terms.globals.staticValue(written, scope), List.of());
  }

  private Operation each(Expr.Apply apply, Type data, Callee callee) {
    Type function = callee.term.type();
    if (data == Type.UNKNOWN || data == Type.NEVER) {
      return resolve(apply, data, callee);
    }
    if (!data.isContainer()) {
      boolean many =
          !(callee.term instanceof Term.Slot slot && slot.written()) && function.isContainer();
      if (!many && function != Type.UNKNOWN && function != Type.NEVER) {
        throw TypeMismatch.of(
            data.unwrapped().isContainer()
                ? "smile.not-a-container.named"
                : "smile.not-a-container",
            data.toString());
      }
      return resolve(apply, data, callee);
    }
    Type element = terms.applications.relations.requireCommon(data.parts(), "smile.mixed-elements");
    Operation operation = resolve(apply, element, callee);
    return new Operation.Each(
        terms.types.container(data.kind(), operation.type(), data.length()), element, operation);
  }

  private Operation resolve(Expr.Apply apply, Type data, Callee callee) {
    return resolve(apply, data, callee, null);
  }

  /** A fix is offered only if the {@code written} data goes to this one function, as a whole. */
  private Operation resolve(Expr.Apply apply, Type data, Callee callee, @Nullable Term written) {
    Operation operation;
    try {
      operation = operation(apply, data, callee);
    } catch (TypeMismatch mismatch) {
      if (written == null || callee.written instanceof Expr.Display) {
        terms.findings.report(callee.written.span(), mismatch);
      } else {
        terms.reportMisfit(
            callee.written.span(), mismatch, written, likelyArgument(apply, data, callee));
      }
      operation = new Operation.Fail(Type.UNKNOWN);
    }
    terms.findings.resolutions.add(new Findings.Resolution(apply, callee.written, data, operation));
    return operation;
  }

  /** What the function would accept in place of the data; the data itself if that is unclear. */
  private Type likelyArgument(Expr.Apply apply, Type data, Callee callee) {
    Type function = callee.term.type();
    if (callee.term instanceof Term.Slot slot && slot.written()) {
      return function.is(Type.Kind.QUEUE) ? function.part(0) : function;
    }
    if (function.is(Type.Kind.FUNCTION)) {
      return function.part(0);
    }
    Type named = function.is(Type.Kind.SYMBOL) ? function.symbol().subject() : null;
    if (named != null && named.isWrapper()) {
      return named.named().definition();
    }
    try {
      Type floats = ConversionFixes.withFloats(data, terms.types);
      operation(apply, floats, callee);
      return floats;
    } catch (TypeMismatch refused) {
      return data;
    }
  }

  private Operation operation(Expr.Apply apply, Type data, Callee callee) {
    ApplicationRules applications = terms.applications;
    if (callee.written instanceof Expr.Display display) {
      List<Operation> operations = new ArrayList<>();
      List<Type> results = new ArrayList<>();
      for (Callee member : callee.members) {
        Operation operation = resolve(apply, data, member);
        operations.add(operation);
        results.add(operation.type());
      }
      return new Operation.Fan(
          applications.display(display.kind(), results),
          operations,
          display.kind() == Container.QUEUE);
    }
    if (callee.term instanceof Term.Slot slot && slot.written()) {
      return write(data, slot);
    }
    if (callee.term instanceof Term.Closure named
        && named.function().kind() == Routine.Kind.FUNCTION) {
      return applications.call(data, named.function());
    }
    return applications.of(data, callee.term.type(), callee.constant);
  }

  private Operation write(Type data, Term.Slot target) {
    Assignability fitting = terms.applications.fitting;
    boolean appends = target.storage().storage() == Variable.Storage.QUEUE;
    Type expected = appends ? target.type().part(0) : target.type();
    if (appends && data == target.type() && fitting.fit(data, expected) == null) {
      return new Operation.Write(Type.SIGNAL, Coercion.none(), true);
    }
    String place = terms.findings.at(target.span()).text();
    return new Operation.Write(
        Type.SIGNAL, fitting.require(data, expected, "smile.write", place), false);
  }

  /** Smile's zero rule: a literal {@code 0} that is paired with a float counts as {@code 0.0}. */
  private Term withFloatZero(Expr.Apply apply, Term data) {
    if (!apply.each()
        && apply.function() instanceof Expr.Name sign
        && ARITHMETIC.contains(sign.text())
        && data instanceof Term.Display pair
        && data.type().is(Type.Kind.TUPLE)
        && pair.members().size() == 2) {
      List<Expr> written = ((Expr.Display) apply.data()).members();
      for (int i = 0; i < 2; i++) {
        if (written.get(i) instanceof Expr.Literal zero
            && zero.value().equals(0)
            && data.type().part(1 - i) == Type.FLOAT) {
          List<Term> members = new ArrayList<>(pair.members());
          members.set(i, new Term.Literal(zero.span(), Type.FLOAT, 0.0));
          return terms.display(data.span(), Container.TUPLE, members);
        }
      }
    }
    return data;
  }

  private boolean isFill(Expr.Apply apply, Scope scope) {
    if (!apply.each()
        && apply.function() instanceof Expr.Name push
        && push.text().equals("push")
        && scope.find("push") == null
        && apply.data() instanceof Expr.Display pair
        && pair.kind() == Container.TUPLE
        && pair.members().size() == 2
        && pair.members().get(1) instanceof Expr.Index slot
        && slot.square()
        && slot.owner() instanceof Expr.Name name) {
      Type swarm = terms.peek(name, scope).unwrapped();
      return swarm.is(Type.Kind.SWARM) && !swarm.part(0).is(Type.Kind.QUEUE);
    }
    return false;
  }

  private Term fill(Expr.Apply apply, Scope scope) {
    List<Expr> pair = ((Expr.Display) apply.data()).members();
    Expr.Index slot = (Expr.Index) pair.get(1);
    Term value = terms.check(pair.get(0), scope);
    Term swarm = terms.check(slot.owner(), scope);
    Term index = terms.check(slot.index(), scope);
    Term push = terms.check(apply.function(), scope);
    paths.select(slot, swarm, index, scope);
    Coercion coercion =
        terms.applications.fitting.require(
            value.type(),
            swarm.type().unwrapped().part(0),
            "smile.write",
            terms.findings.at(slot.span()).text());
    Term data =
        terms.display(
            apply.data().span(),
            Container.TUPLE,
            List.of(value, ExpressionChecker.opened(swarm), ExpressionChecker.opened(index)));
    Operation operation = new Operation.Fill(Type.BOOL, coercion);
    terms.findings.resolutions.add(
        new Findings.Resolution(apply, apply.function(), data.type(), operation));
    return new Term.Apply(apply.span(), data, push, operation);
  }
}
