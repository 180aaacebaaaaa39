package tetra.parser.refal.tree;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.text.Span;

/**
 * A part of a pattern or a result. Brackets nest to any depth, so code that may run on a small
 * stack goes through {@link Expression#walk}, and never compares or hashes terms.
 */
public sealed interface Term {
  Span span();

  /** The terms between its brackets. */
  default List<Term> inside() {
    return List.of();
  }

  /** Whether, in a pattern that is taken {@link #bySymbol}, it matches exactly one term. */
  default boolean isSingle() {
    return true;
  }

  /** A word, a macrodigit, or any number of characters. */
  record Literal(RefalToken token) implements Term {
    @Override
    public Span span() {
      return token.span();
    }
  }

  /** A symbol that a running program has put into a sentence. It is the evaluator's value. */
  record Given(Span span, Object symbol) implements Term {}

  /**
   * A variable, such as {@code e.X}.
   *
   * @param hides whether {@code ^} follows it
   */
  record Variable(RefalToken token, boolean hides) implements Term {
    public static boolean isAnonymous(String name) {
      return name.length() > 2 && name.charAt(2) == '_';
    }

    /** Whether a pattern binds it anew even if its name is bound already. */
    public boolean isAlwaysNew() {
      return hides || isAnonymous(name());
    }

    @Override
    public Span span() {
      return token.span();
    }

    public String name() {
      return token.value();
    }

    @Override
    public boolean isSingle() {
      return name().charAt(0) != 'e';
    }
  }

  /** Terms in round brackets. */
  record Bracketed(Span span, List<Term> inside) implements Term {}

  /** A call of a function by its name. */
  record Call(Span span, RefalToken name, List<Term> inside) implements Term {}

  /** A call of the function that its first term gives. */
  record IndirectCall(Span span, List<Term> inside) implements Term {}

  /** {@code &F}. */
  record Pointer(Span span, RefalToken name) implements Term {}

  /** {@code [Tag …]}. */
  record Abstract(Span span, RefalToken tag, List<Term> inside) implements Term {}

  /** A function that is written in a result. */
  record Nested(Body body) implements Term {
    @Override
    public Span span() {
      return body.span();
    }
  }

  /** The same terms, with a literal of its own for each character. */
  static List<Term> bySymbol(List<Term> terms) {
    List<Term> split = new ArrayList<>(terms.size());
    for (Term term : terms) {
      if (term instanceof Literal literal && literal.token.is(RefalToken.Kind.CHARACTERS)) {
        String text = literal.token.value();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
          String one = Character.toString(text.codePointAt(at));
          split.add(new Literal(new RefalToken(RefalToken.Kind.CHARACTERS, term.span(), one)));
        }
      } else {
        split.add(term);
      }
    }
    return split;
  }
}
