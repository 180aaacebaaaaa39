package tetra.parser.u.syntax;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.message.Diagnostic;
import tetra.parser.model.Highlight;
import tetra.parser.model.Role;
import tetra.parser.syntax.Lookalikes;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.builtin.Constant;

/** Cuts text into tokens and comments. */
final class Scanner {
  private static final int NONE = -1;

  final List<Token> tokens = new ArrayList<>();
  final List<Span> shortComments = new ArrayList<>();

  /** How many long comments are open at the place that has been reached. */
  int openComments;

  /** Of the literals and comments, in text order. */
  final List<Highlight> highlights = new ArrayList<>();

  private final String text;
  private int end;
  private final SyntaxErrors errors;
  private int at;

  /** Whether a number may start here with a sign or a point. */
  private boolean free = true;

  private boolean afterSymbol;

  Scanner(Source source, List<Span> parts, SyntaxErrors errors) {
    this.text = source.text();
    this.errors = errors;
    for (Span part : parts) {
      at = part.start();
      end = part.end();
      if (at == 0 && peek(0) == 0xFEFF) {
        at++;
      }
      while (at < end) {
        next();
      }
    }
    tokens.add(Tokens.supplied(Token.EOF, end));
  }

  private int peek(int ahead) {
    return at + ahead < end ? text.charAt(at + ahead) : NONE;
  }

  private void next() {
    int c = peek(0);
    if (Letters.isSpace(c)) {
      at++;
      free = true;
    } else if (Letters.isLetter(c)) {
      take(U.NAME, nameLength(0));
    } else if (Letters.isDigit(c)
        || (Letters.isDigit(peek(1)) && (c == '-' ? free || afterSymbol : c == '.' && free))) {
      number();
    } else {
      mark(c);
    }
  }

  private void mark(int c) {
    switch (c) {
      case '(' -> add(U.OPEN_ROUND, 1, "(");
      case ')' -> add(U.CLOSE_ROUND, 1, ")");
      case '[' -> add(U.OPEN_SQUARE, 1, "[");
      case ']' -> add(U.CLOSE_SQUARE, 1, "]");
      case '{' -> add(U.OPEN_CURLY, 1, "{");
      case '}' -> add(U.CLOSE_CURLY, 1, "}");
      case ';' -> add(U.SEMICOLON, 1, ";");
      case '_' -> add(U.HOLE, 1, "_");
      case '"' -> doubleQuote();
      case '\'' -> quoted();
      case '$' -> constant();
      case '@' -> self();
      case '+' -> take(peek(1) == '+' ? U.DEFINE : U.SYMBOL, peek(1) == '+' ? 2 : 1);
      case ':' -> take(peek(1) == ':' ? U.THEN : U.SYMBOL, peek(1) == ':' ? 2 : 1);
      case '<' -> symbol(":=>");
      case '>' -> symbol(":=");
      case '|' -> symbol(":|");
      case ',' -> symbol(",");
      case '%' -> symbol("%");
      case '-', '*', '^', '=', '/', '\\', '.', '#', '!', '~', '&' -> take(U.SYMBOL, 1);
      default -> {
        if (c == '?' && peek(1) == '{') {
          take(U.OPEN_CONDITIONAL, 2);
        } else {
          stray();
        }
      }
    }
  }

  private void symbol(String continuations) {
    take(U.SYMBOL, continuations.indexOf(peek(1)) >= 0 ? 2 : 1);
  }

  private int nameLength(int from) {
    int length = from + 1;
    while (Letters.continuesName(peek(length), peek(length + 1))) {
      length++;
    }
    return length;
  }

  private void number() {
    int length = afterDigits(1);
    if (peek(0) != '.' && peek(length) == '.' && !startsOperand(length + 1)) {
      length = afterDigits(length + 1);
    }
    highlight(length, Role.NUMBER);
    take(U.NUMBER, length);
  }

  private int afterDigits(int from) {
    int length = from;
    while (Letters.isDigit(peek(length))) {
      length++;
    }
    return length;
  }

  /** Whether something that cannot be an operator starts there. */
  private boolean startsOperand(int ahead) {
    int c = peek(ahead);
    return c == '\'' || c == '[' || c == '$' || (c == '"' && Letters.isLetter(peek(ahead + 1)));
  }

  private void doubleQuote() {
    if (Letters.isLetter(peek(1))) {
      int length = nameLength(1);
      highlight(length, Role.STRING);
      add(U.STRING, length, text.substring(at + 1, at + length));
      return;
    }
    int start = at;
    if (startsLineWith('{')) {
      skipLongComment();
    } else {
      skipLine();
      shortComments.add(new Span(start, at));
    }
    highlights.add(new Highlight(new Span(start, at), Role.COMMENT, false, false));
    free = true;
  }

  private boolean startsLineWith(char brace) {
    boolean first =
        at == 0 || Letters.endsLine(text.charAt(at - 1)) || (at == 1 && text.charAt(0) == 0xFEFF);
    return first && peek(0) == '"' && peek(1) == brace;
  }

  private void skipLongComment() {
    while (at < end) {
      if (startsLineWith('{')) {
        openComments++;
      } else if (startsLineWith('}')) {
        openComments--;
      }
      skipLine();
      if (openComments == 0 || at == end) {
        return;
      }
      at++;
    }
  }

  private void skipLine() {
    while (at < end && !Letters.endsLine(text.charAt(at))) {
      at++;
    }
  }

  private void quoted() {
    StringLiteral literal = StringLiteral.read(text, at, end);
    int length = literal.end() - at;
    String problem = literal.problem();
    if (StringLiteral.UNCLOSED.equals(problem)) {
      errors.report(new Span(at, at + 2), StringLiteral.UNCLOSED);
      errors.suppressIn(new Span(at, end));
    } else if (problem != null) {
      errors.report(new Span(at, literal.end()), problem);
    }
    highlight(length, Role.STRING);
    add(U.STRING, length, literal.value());
  }

  private void constant() {
    int length = 1;
    while (Letters.isLetter(peek(length))) {
      length++;
    }
    String spelling = text.substring(at, at + length);
    if (Constant.spelled(spelling) == null) {
      Diagnostic error = errors.error(new Span(at, at + length), "u.constant", spelling);
      String meant =
          spelling.equalsIgnoreCase("$true")
              ? "$t"
              : spelling.equalsIgnoreCase("$false") ? "$f" : Lookalikes.toAscii(spelling);
      boolean known = meant != null && Constant.spelled(meant) != null;
      errors.report(
          meant != null && known ? QuickFixes.replace(error, error.location(), meant) : error);
    }
    add(U.CONSTANT, length, spelling);
  }

  private void self() {
    int length = 1;
    while (peek(length) == '@') {
      length++;
    }
    if (peek(length) != '{') {
      take(U.SELF, length);
    } else if (length == 1) {
      take(U.OPEN_FUNCTION, 2);
    } else {
      take(U.SELF, length - 1);
    }
  }

  private void stray() {
    int c = text.codePointAt(at);
    int length = Math.min(Character.charCount(c), end - at);
    Location place = errors.at(new Span(at, at + length));
    String meant =
        switch (c) {
          case '≠' -> "<>";
          case '÷' -> ":";
          case '…' -> ",,";
          default -> Lookalikes.meant(c);
        };
    errors.report(
        meant == null
            ? Lookalikes.strayCharacterError(place)
            : Lookalikes.mistaken(place, at, meant));
    if (meant != null && !Letters.isLetter(meant.charAt(0)) && Builtin.spelled(meant) != null) {
      add(U.SYMBOL, length, meant);
    } else {
      at += length;
    }
  }

  private void highlight(int length, Role role) {
    highlights.add(new Highlight(new Span(at, at + length), role, false, false));
  }

  private void take(int type, int length) {
    add(type, length, text.substring(at, at + length));
  }

  private void add(int type, int length, String value) {
    tokens.add(Tokens.of(type, new Span(at, at + length), value));
    at += length;
    afterSymbol = type == U.SYMBOL;
    free = type == U.SEMICOLON || type == U.THEN || UBrackets.opens(type);
  }
}
