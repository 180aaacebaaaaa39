package tetra.parser.refal.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tetra.parser.message.Message;
import tetra.parser.refal.builtin.Builtin;
import tetra.parser.refal.tree.Keyword;
import tetra.parser.refal.tree.RefalToken;
import tetra.parser.refal.tree.RefalToken.Kind;
import tetra.parser.syntax.Lookalikes;
import tetra.parser.syntax.QuickFixes;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.text.Edit;
import tetra.parser.text.Span;

/** Splits text into tokens. What cannot be a token is reported, and guessed at or left out. */
final class Scanner {
  private static final String LARGEST_MACRODIGIT = "4294967295";

  private final String text;
  private int end;
  private final Alphabet alphabet;
  private final SyntaxErrors errors;
  private final List<RefalToken> lexemes = new ArrayList<>();

  /** Each value once, since an editor holds the tokens of a whole project. */
  private final Map<String, String> values = new HashMap<>();

  private boolean hasNativeCode;
  private boolean afterAmpersand;
  private int start;
  private int at;

  private Scanner(String text, Alphabet alphabet, SyntaxErrors errors) {
    this.text = text;
    this.alphabet = alphabet;
    this.errors = errors;
  }

  static List<RefalToken> scan(
      String text, List<Span> parts, Alphabet alphabet, SyntaxErrors errors) {
    Scanner scanner = new Scanner(text, alphabet, errors);
    for (Span part : parts) {
      scanner.at = part.start();
      scanner.end = part.end();
      while (scanner.at < scanner.end) {
        scanner.next();
      }
    }
    return Collections.unmodifiableList(scanner.lexemes);
  }

  private void next() {
    start = at;
    int c = peek();
    at += Character.charCount(c);
    switch (c) {
      case ' ', '\u00A0', '\t', '\f', '\r', '\n' -> {}
      case '(' -> add(Kind.OPEN, "");
      case ')' -> add(Kind.CLOSE, "");
      case '{' -> add(Kind.OPEN_BRACE, "");
      case '}' -> add(Kind.CLOSE_BRACE, "");
      case '>' -> add(Kind.CLOSE_CALL, "");
      case '=' -> add(Kind.EQUALS, "");
      case ',' -> add(Kind.COMMA, "");
      case ':' -> add(Kind.COLON, "");
      case ';' -> add(Kind.SEMICOLON, "");
      case '<' -> call();
      case '[' -> tag();
      case ']' -> add(Kind.CLOSE_ABSTRACT, "");
      case '&' -> add(Kind.AMPERSAND, "");
      case '^' -> add(Kind.CARET, "");
      case '\'' -> quoted('\'', Kind.CHARACTERS);
      case '"' -> quoted('"', Kind.QUOTED_WORD);
      case '\\' -> add(Kind.CHARACTERS, escape());
      case '$' -> keyword();
      case '*' -> lineComment();
      default -> other(c);
    }
  }

  private void other(int c) {
    if (startsName(c)) {
      nameOrVariable();
    } else if (c == '%' && peek() == '%' && startsLine(indentStart())) {
      nativeCode();
    } else if (Alphabet.isDigit(c)) {
      macrodigit();
    } else if (c == '/' && peek() == '*') {
      blockComment();
    } else if (c == '/' && peek() == '/') {
      errors.report(span(), "refal.comment.slashes");
      skipLine();
    } else if ((c == '-' || c == '+') && Alphabet.isDigit(peek())) {
      String sign = "'" + (char) c + "' ";
      errors.report(
          QuickFixes.replace(
              errors.error(span(), "refal.number.sign", (char) c), errors.at(span()), sign));
    } else if (c != '\uFEFF' || start > 0) {
      stray(c);
    }
  }

  private void stray(int c) {
    String meant = alphabet == Alphabet.UNICODE ? Lookalikes.meant(c) : null;
    if (meant == null || !"'\"".contains(meant)) {
      errors.report(Lookalikes.strayCharacterError(errors.at(span())));
      return;
    }
    int close = at;
    while (close < end
        && !isLineEnd(text.charAt(close))
        && !meant.equals(Lookalikes.meant(text.charAt(close)))) {
      close++;
    }
    String inside = "";
    if (close < end && !isLineEnd(text.charAt(close))) {
      inside = text.substring(at, close) + meant;
      at = close + 1;
    }
    errors.report(Lookalikes.mistaken(errors.at(span()), start, meant + inside));
  }

  private void call() {
    Builtin signed = Builtin.ofSign(peek());
    if (signed != null) {
      at++;
      add(Kind.OPEN_CALL, signed.spelling());
      return;
    }
    skipNameIfAny();
    if (at == start + 1 || (at == start + 2 && peek() == '.')) {
      at = start + 1;
      add(Kind.OPEN_INDIRECT, "");
    } else {
      add(Kind.OPEN_CALL, text.substring(start + 1, at));
    }
  }

  private void tag() {
    if (alphabet.isLetter(peek())) {
      skipName();
    } else {
      errors.report(span(), "refal.name.tag");
    }
    add(Kind.OPEN_ABSTRACT, text.substring(start + 1, at));
  }

  /** Skips to the closing line. One message is enough for all the insertions of a file. */
  private void nativeCode() {
    if (!hasNativeCode) {
      errors.report(new Span(start, at + 1), "refal.foreign.native");
    }
    hasNativeCode = true;
    boolean closed = false;
    for (skipLine(); at < end && !closed; skipLine()) {
      closed = text.startsWith("%%", ++at);
    }
    errors.suppressIn(span());
  }

  private void nameOrVariable() {
    skipName();
    if (at > start + 1 || peek() != '.') {
      add(afterAmpersand ? Kind.POINTER : Kind.IDENTIFIER, text.substring(start, at));
      return;
    }
    at++;
    if (!startsName(peek()) && !Alphabet.isDigit(peek())) {
      errors.report(span(), "refal.variable.index");
      return;
    }
    skipName();
    char letter = text.charAt(start);
    if (letter == 'e' || letter == 's' || letter == 't') {
      add(Kind.VARIABLE, text.substring(start, at));
    } else {
      misspeltVariable();
    }
  }

  private void misspeltVariable() {
    String name = text.substring(start, start + 1);
    String index = text.substring(start + 1, at);
    String kind =
        Objects.requireNonNullElse(Lookalikes.toAscii(name), name).toLowerCase(Locale.ROOT);
    if (!"ste".contains(kind)) {
      errors.report(span(), "refal.variable.kind");
      return;
    }
    if (name.charAt(0) >= 128) {
      errors.report(Lookalikes.mistaken(errors.at(span()), start, kind + index));
    } else {
      errors.report(
          QuickFixes.replace(
              errors.error(span(), "refal.variable.kind"), errors.at(span()), kind + index));
    }
    add(Kind.VARIABLE, kind + index);
  }

  private void macrodigit() {
    while (Alphabet.isDigit(peek())) {
      at++;
    }
    int first = start;
    while (first < at - 1 && text.charAt(first) == '0') {
      first++;
    }
    String digits = text.substring(first, at);
    int excess = digits.length() - LARGEST_MACRODIGIT.length();
    if (excess > 0 || (excess == 0 && digits.compareTo(LARGEST_MACRODIGIT) > 0)) {
      errors.report(span(), "refal.number.range");
      digits = "0";
    } else if (peek() == '.') {
      errors.report(new Span(start, at + 1), "refal.number.fraction");
    }
    add(Kind.MACRODIGIT, digits);
  }

  private void quoted(char quote, Kind kind) {
    StringBuilder value = new StringBuilder();
    while (at < end && text.charAt(at) != quote && !isLineEnd(text.charAt(at))) {
      char c = text.charAt(at++);
      if (c == '\\') {
        value.append(escape());
      } else {
        value.append(c);
      }
    }
    if (peek() == quote) {
      at++;
    } else {
      errors.report(span(), "syntax.unclosed-quote", quote);
    }
    add(kind, value.toString());
  }

  /** Reads what follows a backslash. */
  private String escape() {
    Escape escape = Escape.at(text, at - 1, end);
    if (escape == null) {
      int length = at == end || isLineEnd(peek()) ? 0 : Character.charCount(peek());
      Span place = new Span(at - 1, at + length);
      errors.report(place, "refal.escape", errors.at(place).text());
      return "";
    }
    at += escape.length() - 1;
    return String.valueOf(escape.character());
  }

  private void keyword() {
    while (alphabet.isLetter(peek())) {
      at += Character.charCount(peek());
    }
    String written = text.substring(start, at);
    String meant =
        Objects.requireNonNullElse(Lookalikes.toAscii(written), written).toUpperCase(Locale.ROOT);
    if (meant.equals("$SCOPEID") || meant.equals("$EASTEREGG")) {
      errors.report(span(), "refal.foreign.keyword", meant);
      while (at < end && peek() != ';' && !isLineEnd(peek())) {
        at++;
      }
      return;
    }
    Keyword keyword = Keyword.written(meant);
    if (keyword == null) {
      errors.report(span(), "refal.keyword", written);
      return;
    }
    if (!meant.equals(written)) {
      errors.report(
          QuickFixes.replace(
              errors.error(span(), "refal.keyword", written), errors.at(span()), meant));
    }
    add(Kind.KEYWORD, keyword.name());
  }

  /** Where the blanks before this token begin. */
  private int indentStart() {
    int before = start;
    while (before > 0 && (text.charAt(before - 1) == ' ' || text.charAt(before - 1) == '\t')) {
      before--;
    }
    return before;
  }

  private boolean startsLine(int offset) {
    return offset == 0 || isLineEnd(text.charAt(offset - 1)) || text.charAt(offset - 1) == '\uFEFF';
  }

  private void lineComment() {
    int before = indentStart();
    if (!startsLine(before)) {
      errors.report(span(), "refal.comment.star");
      return;
    }
    if (before < start) {
      Edit unindent = new Edit(errors.at(new Span(before, start)), "");
      errors.report(
          errors
              .error(span(), "refal.comment.indented")
              .withFix(Message.of("refal.fix.unindent"), unindent));
    }
    skipLine();
    add(Kind.LINE_COMMENT, "");
  }

  private void blockComment() {
    at++;
    while (at + 2 <= end && !text.startsWith("*/", at)) {
      at++;
    }
    if (at + 2 > end) {
      errors.report(new Span(start, start + 2), "syntax.unclosed-comment", "*/");
    }
    at = Math.min(at + 2, end);
    add(Kind.BLOCK_COMMENT, "");
  }

  private boolean startsName(int c) {
    return c == '_' || alphabet.isLetter(c);
  }

  private void skipNameIfAny() {
    if (startsName(peek())) {
      skipName();
    }
  }

  private void skipName() {
    while (alphabet.isNamePart(peek())) {
      at += Character.charCount(peek());
    }
  }

  private void skipLine() {
    while (at < end && !isLineEnd(text.charAt(at))) {
      at++;
    }
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  private int peek() {
    return at >= end ? -1 : at + 1 == end ? text.charAt(at) : text.codePointAt(at);
  }

  private Span span() {
    return new Span(start, at);
  }

  private void add(Kind kind, String value) {
    RefalToken token = new RefalToken(kind, span(), value.isEmpty() ? "" : shared(value));
    lexemes.add(token);
    afterAmpersand = token.isComment() ? afterAmpersand : kind == Kind.AMPERSAND;
  }

  private String shared(String value) {
    String known = values.putIfAbsent(value, value);
    return known == null ? value : known;
  }
}
