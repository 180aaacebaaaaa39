package tetra.parser.u.syntax;

import org.jspecify.annotations.Nullable;
import tetra.parser.message.Diagnostic;
import tetra.parser.message.Message;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Explains a {@code -} or {@code .} that was meant as an operator but became part of a number. */
public final class JoinedNumber {
  private JoinedNumber() {}

  /** Looks at an operand and the item after it. Gives a syntax error with its fix, or null. */
  public static @Nullable Diagnostic between(Source source, Span operand, Span next) {
    String text = source.text();
    if (next.length() == 0 || operand.length() == 0) {
      return null;
    }
    char first = text.charAt(next.start());
    if ((first == '-' || first == '.')
        && next.length() > 1
        && Letters.isDigit(text.charAt(next.start() + 1))) {
      String number = source.text(next);
      String meant = first + " " + number.substring(1);
      return problem(
          source.at(next), first == '-' ? "u.joined-number.sign" : "u.joined-number.point", meant);
    }
    char lead = text.charAt(operand.start());
    boolean endsWithPoint =
        operand.length() > 1
            && text.charAt(operand.end() - 1) == '.'
            && (lead == '-' || Letters.isDigit(lead));
    if (endsWithPoint
        && operand.end() == next.start()
        && (Letters.isLetter(first) || "(@{?_".indexOf(first) >= 0)) {
      String digits = text.substring(operand.start(), operand.end() - 1);
      return problem(source.at(operand), "u.joined-number.trailing", digits + " .");
    }
    return null;
  }

  private static Diagnostic problem(Location number, String key, String meant) {
    Message message = Message.of(key, number.text(), meant);
    return QuickFixes.replace(
        Diagnostic.error(Diagnostic.Kind.SYNTAX, number, message), number, meant);
  }
}
