package tetra.parser.refal.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.refal.tree.Body;
import tetra.parser.refal.tree.Expression;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.Term;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.text.Span;

/** Makes the tree of one expression from its tokens, and pairs their brackets. */
final class ExpressionBuilder {
  /** The kinds of brackets. */
  private enum Pair {
    ROUND(0, "(", ")"),
    ANGLE(1, "<", ">"),
    SQUARE(2, "[", "]");

    static final int COUNT = values().length;

    final int index;
    final String opener;
    final String closer;

    Pair(int index, String opener, String closer) {
      this.index = index;
      this.opener = opener;
      this.closer = closer;
    }
  }

  /** An open bracket, and the terms before it. */
  private record Level(Pair pair, RefalToken opener, List<Term> before, @Nullable Level outer) {}

  private final SyntaxErrors errors;
  private final boolean isPattern;
  private final int[] openOfKind = new int[Pair.COUNT];
  private @Nullable Level open;
  private List<Term> terms = new ArrayList<>();

  /** Where the expression lies; -1 while it has no tokens. */
  private int from = -1;

  private int to;

  /** One that still waits for its name. */
  private @Nullable RefalToken ampersand;

  ExpressionBuilder(SyntaxErrors errors, boolean isPattern) {
    this.errors = errors;
    this.isPattern = isPattern;
  }

  void add(RefalToken item) {
    if (item.is(RefalToken.Kind.POINTER) && ampersand != null) {
      append(new Term.Pointer(ampersand.span().union(item.span()), item));
      ampersand = null;
      return;
    }
    refuseLoneAmpersand();
    switch (item.kind()) {
      case OPEN -> open(Pair.ROUND, item);
      case OPEN_CALL, OPEN_INDIRECT -> open(Pair.ANGLE, item);
      case OPEN_ABSTRACT -> open(Pair.SQUARE, item);
      case CLOSE -> close(Pair.ROUND, item);
      case CLOSE_CALL -> close(Pair.ANGLE, item);
      case CLOSE_ABSTRACT -> close(Pair.SQUARE, item);
      case AMPERSAND -> ampersand = item;
      case CARET -> caret(item);
      case VARIABLE -> append(new Term.Variable(item, false));
      default -> append(new Term.Literal(item));
    }
  }

  void add(Body function) {
    refuseLoneAmpersand();
    if (isPattern) {
      int start = function.span().start();
      errors.report(new Span(start, start + 1), "refal.function-in-pattern");
    }
    append(new Term.Nested(function));
  }

  private void refuseLoneAmpersand() {
    if (ampersand != null) {
      errors.report(ampersand.span(), "refal.name.pointer");
      cover(ampersand.span());
      ampersand = null;
    }
  }

  private void caret(RefalToken caret) {
    int last = terms.size() - 1;
    if (isPattern
        && last >= 0
        && terms.get(last) instanceof Term.Variable variable
        && !variable.hides()) {
      terms.set(last, new Term.Variable(variable.token(), true));
      cover(caret.span());
    } else {
      Diagnostic error = errors.error(caret.span(), "refal.caret");
      errors.report(QuickFixes.remove(error, error.location()));
    }
  }

  private void append(Term term) {
    terms.add(term);
    cover(term.span());
  }

  private void cover(Span part) {
    from = from < 0 ? part.start() : Math.min(from, part.start());
    to = Math.max(to, part.end());
  }

  private void open(Pair pair, RefalToken opener) {
    if (isPattern && pair == Pair.ANGLE) {
      errors.report(opener.span(), "refal.call-in-pattern");
    }
    open = new Level(pair, opener, terms, open);
    openOfKind[pair.index]++;
    terms = new ArrayList<>();
    cover(opener.span());
  }

  private void close(Pair pair, RefalToken closer) {
    if (openOfKind[pair.index] == 0) {
      Diagnostic error = errors.error(closer.span(), "syntax.unopened", pair.closer, pair.opener);
      errors.report(QuickFixes.remove(error, error.location()));
      return;
    }
    while (Objects.requireNonNull(open).pair != pair) {
      supplyCloser(closer.span().start());
    }
    endLevel(closer.span().end());
  }

  private void supplyCloser(int offset) {
    Level level = Objects.requireNonNull(open);
    Diagnostic error =
        errors.error(level.opener.span(), "syntax.unclosed", level.pair.opener, level.pair.closer);
    errors.report(QuickFixes.insert(error, offset, level.pair.closer));
    endLevel(offset);
  }

  private void endLevel(int end) {
    Level level = Objects.requireNonNull(open);
    open = level.outer;
    openOfKind[level.pair.index]--;
    List<Term> inside = List.copyOf(terms);
    Span whole = new Span(level.opener.span().start(), end);
    terms = level.before;
    append(
        switch (level.opener.kind()) {
          case OPEN_CALL -> new Term.Call(whole, level.opener, inside);
          case OPEN_INDIRECT -> new Term.IndirectCall(whole, inside);
          case OPEN_ABSTRACT -> new Term.Abstract(whole, level.opener, inside);
          default -> new Term.Bracketed(whole, inside);
        });
  }

  /** An expression with no terms stands at {@code next}, where the following token starts. */
  Expression end(int next) {
    refuseLoneAmpersand();
    Span whole = from < 0 ? Span.at(next) : new Span(from, to);
    while (open != null) {
      supplyCloser(whole.end());
    }
    return new Expression(whole, List.copyOf(terms));
  }
}
