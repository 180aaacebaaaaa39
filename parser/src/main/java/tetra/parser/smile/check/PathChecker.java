package tetra.parser.smile.check;

import org.jspecify.annotations.Nullable;
import tetra.parser.smile.resolve.Local;
import tetra.parser.smile.resolve.Scope;
import tetra.parser.smile.tree.Expr;
import tetra.parser.smile.tree.typed.Operation;
import tetra.parser.smile.tree.typed.Term;
import tetra.parser.smile.tree.typed.Variable;
import tetra.parser.smile.type.SymbolValue;
import tetra.parser.smile.type.Type;
import tetra.parser.smile.type.TypeMismatch;
import tetra.parser.text.Span;

/** Checks {@code v(i)}, {@code s[i]}, {@code p.f} and {@code U.l}. */
final class PathChecker {
  private final ExpressionChecker terms;

  PathChecker(ExpressionChecker terms) {
    this.terms = terms;
  }

  Term index(Expr.Index path, Scope scope) {
    Term owner = terms.check(path.owner(), scope);
    Term index = terms.check(path.index(), scope);
    Operation select = select(path, owner, index, scope);
    Variable storage = slotsOf(owner);
    return storage != null
        ? new Term.Slot(path.span(), select.type(), storage, index, false)
        : new Term.Apply(path.span(), owner, index, select);
  }

  Operation select(Expr.Index path, Term owner, Term index, Scope scope) {
    Type inside = SelectionRules.inside(owner.type());
    if (inside.isFunctionValued() || inside.isTypeValued()) {
      throw TypeMismatch.of("smile.call-brackets");
    }
    if (index.type() == Type.UNKNOWN) {
      throw TypeMismatch.consequence();
    }
    if (path.square() ? inside.isRow() : inside.is(Type.Kind.SWARM)) {
      throw TypeMismatch.of(
          path.square() ? "smile.index.round" : "smile.index.square", owner.type().toString());
    }
    if (index.type() != Type.INT && index.type() != Type.NEVER) {
      throw TypeMismatch.of("smile.index", index.type().toString());
    }
    return terms.applications.of(
        owner.type(), index.type(), terms.globals.staticValue(path.index(), scope));
  }

  Term field(Expr.Field path, Scope scope) {
    Term owner = terms.check(path.owner(), scope);
    Span span = path.field().span();
    Term selector = terms.selector(path.field(), path.field());
    if (selector.type() == Type.UNKNOWN) {
      return terms.invalid(path);
    }
    if (path.owner() instanceof Expr.Name
        && owner.type().is(Type.Kind.SYMBOL)
        && owner.type().symbol().kind() == SymbolValue.Kind.TYPE) {
      return label(path, owner.type().symbol());
    }
    Operation operation = terms.applications.of(owner.type(), selector.type(), null);
    Variable storage = slotsOf(owner);
    if (storage != null && operation instanceof Operation.Field field) {
      return new Term.Slot(
          path.span(),
          field.type(),
          storage,
          new Term.Literal(span, Type.INT, field.position()),
          false);
    }
    return new Term.Apply(path.span(), owner, selector, operation);
  }

  private Term label(Expr.Field path, SymbolValue type) {
    Type union = type.subject();
    String label = path.field().text();
    if (union == null || !union.isNamedUnion() || union.named().labelled(label) == null) {
      terms.findings.nameError(path.field().span(), "smile.unknown-label", label, type.spelling());
      return terms.invalid(path);
    }
    return terms.symbol(
        path.span(),
        new SymbolValue(SymbolValue.Kind.LABEL, union.named().name() + "." + label, union));
  }

  /** The storage that the term reads whole, if it has a slot for each element. */
  private static @Nullable Variable slotsOf(Term owner) {
    return owner instanceof Term.Slot slot
            && slot.position() == null
            && slot.storage().storage() == Variable.Storage.ROW
        ? slot.storage()
        : null;
  }

  /** Whether the expression is a storage's name, alone or with steps after it. */
  static boolean startsAtStorage(Expr path, Scope scope) {
    Expr root = path;
    while (root instanceof Expr.Index || root instanceof Expr.Field) {
      root = root instanceof Expr.Index index ? index.owner() : ((Expr.Field) root).owner();
    }
    Local local = root instanceof Expr.Name name ? scope.find(name.text()) : null;
    return local != null && local.variable.isStorage();
  }
}
