package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;
import tetra.parser.refal.tree.Term;

/** The values of the symbols that are written in a sentence. */
public final class Literals {
  private Literals() {}

  /** Null for a term that is not a literal. */
  public static @Nullable Object valueOf(Term term) {
    if (!(term instanceof Term.Literal literal)) {
      return term instanceof Term.Given given ? given.symbol() : null;
    }
    String text = literal.token().value();
    return switch (literal.token().kind()) {
      case CHARACTERS -> Sequence.ofText(text);
      case MACRODIGIT -> Integer.parseUnsignedInt(text);
      default -> text.intern();
    };
  }
}
