package tetra.parser.pifagor.lint;

import java.util.List;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.pifagor.builtin.Builtin;
import tetra.parser.pifagor.builtin.Spellings;
import tetra.parser.pifagor.tree.Expr;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Edit;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Finds the applications that succeed, but select something other than was meant. */
final class SelectionMistakes {
  private final Source source;
  private final List<Diagnostic> found;

  SelectionMistakes(Source source, List<Diagnostic> found) {
    this.source = source;
    this.found = found;
  }

  /** Looks at an application that need not fail, given the shapes of its opened operands. */
  void check(Expr.Apply apply, ValueShape x, ValueShape f) {
    if (apply.function() instanceof Expr.IntLiteral selector && selector.value() == 0) {
      Diagnostic problem = warning(selector.span(), "position-zero");
      found.add(QuickFixes.replace(problem, problem.location(), "1"));
    }
    if (isName(apply.argument(), Builtin.TO_DATA_LIST)) {
      emptyBrackets(apply.argument(), f.detail() == Builtin.TO_PARALLEL_LIST);
    }
    if (x.kind() != ValueShape.Kind.DATA || !(x.detail() instanceof Expr.Brackets branches)) {
      return;
    }
    if (f.kind() == ValueShape.Kind.CHOICE) {
      choice(apply, branches, x, f);
    } else if (f.kind() == ValueShape.Kind.BOOL
        && !(apply.function() instanceof Expr.Name name && Spellings.isReserved(name.text()))
        && branches.items().size() == 2) {
      // A pair of ready values may be guarded on purpose, but delayed ones are surely branches.
      Span place = apply.function().span();
      found.add(
          x.holds(ValueShape.Kind.DELAYED)
              ? warning(place, "boolean-selector")
              : hint(place, "boolean-selector"));
    }
  }

  /** Correct programs pass {@code ()} around as a function too, so only some uses are sure. */
  void emptyBrackets(Expr brackets, boolean sure) {
    Diagnostic problem =
        sure ? warning(brackets.span(), "empty-list") : hint(brackets.span(), "empty-list");
    found.add(QuickFixes.replace(problem, problem.location(), "(.)"));
  }

  private void choice(
      Expr.Apply apply, Expr.Brackets branches, ValueShape list, ValueShape choice) {
    int conditions = choice.leastLength();
    boolean oneEach = conditions == branches.items().size();
    int before = found.size();
    for (Expr branch : branches.items()) {
      if (isName(branch, Builtin.SIGNAL) && oneEach) {
        found.add(inBraces(warning(branch.span(), "lost-branch.signal")));
      } else if (oneEach
          && branch instanceof Expr.Apply last
          && isName(last.function(), Builtin.TO_PARALLEL_LIST)) {
        found.add(inBraces(warning(branch.span(), "lost-branch.spliced")));
      } else if (isName(branch, Builtin.TO_DATA_LIST)) {
        emptyBrackets(branch, false);
      }
    }
    if (found.size() == before && conditions > list.greatestLength()) {
      found.add(
          warning(
              ShapeInference.markOf(apply, source),
              "few-branches",
              conditions,
              list.greatestLength()));
    }
  }

  private Diagnostic inBraces(Diagnostic problem) {
    Span span = problem.location().span();
    return problem.withFix(
        Message.of("pifagor-lint.fix.delay-branch"),
        new Edit(source.at(Span.at(span.start())), "{"),
        new Edit(source.at(Span.at(span.end())), "}"));
  }

  static boolean isName(Expr expression, Builtin sign) {
    return expression instanceof Expr.Name name && name.text().equals(sign.spelling());
  }

  private Diagnostic warning(Span span, String key, Object... arguments) {
    return Diagnostic.warning(
        Diagnostic.Kind.LINT, source.at(span), Message.of("pifagor-lint." + key, arguments));
  }

  private Diagnostic hint(Span span, String key) {
    return Diagnostic.hint(
        Diagnostic.Kind.LINT, source.at(span), Message.of("pifagor-lint." + key));
  }
}
