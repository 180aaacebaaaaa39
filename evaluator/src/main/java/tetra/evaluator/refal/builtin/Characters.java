package tetra.evaluator.refal.builtin;

import tetra.evaluator.refal.value.Brackets;
import tetra.evaluator.refal.value.Char;
import tetra.evaluator.refal.value.FunctionSymbol;
import tetra.evaluator.refal.value.Joins;
import tetra.evaluator.refal.value.Sequence;
import tetra.evaluator.refal.value.Terms;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.syntax.Alphabet;

/** The built-ins that look at single symbols. */
public final class Characters {
  private Characters() {}

  /** Changes each symbol, at any depth. */
  public static Object map(Builtin change, Terms terms, BuiltinContext context) {
    if (terms.size == 1 && !(terms.get(0) instanceof Terms)) {
      return map(change, terms.get(0), context.alphabet());
    }
    return new ValueMapper(
            inside -> 0,
            symbol -> map(change, symbol, context.alphabet()),
            (inside, changed) -> Brackets.around(changed))
        .from(terms, context.budget);
  }

  private static Object map(Builtin change, Object symbol, Alphabet alphabet) {
    if (change == Builtin.CHR && symbol instanceof Integer number) {
      long code = Integer.toUnsignedLong(alphabet == Alphabet.BYTES ? number & 0xFF : number);
      if (code > Character.MAX_CODE_POINT) {
        throw BuiltinError.because("code-point", code);
      }
      return Char.of((int) code);
    }
    if (change == Builtin.CHR || !(symbol instanceof Char character)) {
      return symbol;
    }
    int code = character.code();
    if (change == Builtin.ORD) {
      return code;
    }
    return !alphabet.isLetter(code)
        ? symbol
        : Char.of(
            change == Builtin.UPPER ? Character.toUpperCase(code) : Character.toLowerCase(code));
  }

  public static Object implode(Object argument, BuiltinContext context) {
    Terms terms = Terms.of(argument);
    Alphabet alphabet = context.alphabet();
    int end = 0;
    while (end < terms.size
        && terms.get(end) instanceof Char c
        && (end == 0
            ? alphabet.isLetter(c.code())
            : alphabet.isNamePart(c.code()) || c.code() == '$')) {
      context.budget.check();
      end++;
    }
    Object word =
        end == 0 ? (Object) 0 : Arguments.text(terms.slice(0, end), context.budget).intern();
    return Joins.prepend(word, terms, end, terms.size);
  }

  /** The two characters that name the kind of the first term, and then the argument. */
  public static Object type(Object argument, Alphabet alphabet) {
    Object first = argument instanceof Sequence terms && terms.size > 0 ? terms.get(0) : argument;
    String type = first instanceof Sequence ? "*0" : typeOf(first, alphabet);
    return Joins.all(Char.of(type.charAt(0)), Char.of(type.charAt(1)), argument);
  }

  private static String typeOf(Object term, Alphabet alphabet) {
    if (term instanceof String word) {
      return alphabet.isIdentifier(word) ? "Wi" : "Wq";
    }
    if (!(term instanceof Char character)) {
      if (term instanceof FunctionSymbol function) {
        return function.captures() ? "Fc" : "Fg";
      }
      return term instanceof Integer ? "N0" : term instanceof Brackets ? "B0" : "Ba";
    }
    int code = character.code();
    if (alphabet.isLetter(code)) {
      return Character.isUpperCase(code) ? "Lu" : "Ll";
    }
    return Alphabet.isDigit(code) ? "D0" : code >= ' ' && code < 128 ? "Pl" : "Ol";
  }
}
