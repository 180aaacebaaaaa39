package tetra.parser.u.syntax;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.antlr.v4.runtime.Token;
import tetra.parser.model.Lexeme;
import tetra.parser.model.Lexeme.Gap;
import tetra.parser.model.Lexeme.Indent;
import tetra.parser.model.Lexeme.Shape;
import tetra.parser.model.Role;
import tetra.parser.syntax.Spacing;
import tetra.parser.syntax.SyntaxErrors;
import tetra.parser.syntax.Tokens;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/**
 * U's spacing. In a row a space can change a number, as in {@code x -1} and {@code f^3 .x}, and
 * shows the grouping that no precedence gives. So only the punctuation around rows is respaced.
 */
public final class USpacing extends Spacing {
  /** Where the reading stands inside one pair of brackets, or at the top level. */
  private static final class Level {
    boolean sequence;
    boolean defining;
    boolean hasLocals;
    boolean inPattern;
    int items;
  }

  private final List<Token> tokens;
  private final BitSet bindingSigns = new BitSet();
  private final BitSet laterLocals = new BitSet();
  private final BitSet inSequence = new BitSet();

  private USpacing(List<Token> tokens) {
    this.tokens = tokens;
    findBindings();
  }

  public static List<Lexeme> of(Location text) {
    Scanner scanner = new Scanner(text.source(), List.of(text.span()), new SyntaxErrors(text, ""));
    List<Lexeme> comments =
        scanner.highlights.stream()
            .filter(highlight -> highlight.role() == Role.COMMENT)
            .map(highlight -> comment(text.source(), highlight.span()))
            .toList();
    return new USpacing(scanner.tokens).lexemes(Tokens.spans(scanner.tokens), comments);
  }

  private static Lexeme comment(Source source, Span span) {
    if (!source.text().startsWith("\"{", span.start())) {
      return Lexeme.comment(span, true, Indent.AUTO);
    }
    // An unclosed long comment runs to the end of the file, so cut off the trailing line ends.
    int end = span.end();
    while (Letters.endsLine(source.text().charAt(end - 1))) {
      end--;
    }
    boolean isLong = source.lines().columnOf(span.start()) == 0;
    return Lexeme.comment(
        new Span(span.start(), end), true, isLong ? Indent.MARGIN : Indent.OFF_MARGIN);
  }

  /** In a binding, the first {@code =} in an operator's place ends the pattern. */
  private void findBindings() {
    Deque<Level> outer = new ArrayDeque<>();
    Level level = new Level();
    for (int i = 0; i < tokens.size(); i++) {
      int type = type(i);
      if (type == U.DEFINE || type == U.SEMICOLON) {
        inSequence.set(i, level.sequence);
        laterLocals.set(i + 1, type == U.SEMICOLON && level.hasLocals && !outer.isEmpty());
        level.hasLocals |= type == U.DEFINE;
        level.defining = type == U.DEFINE || (level.defining && !outer.isEmpty());
        level.inPattern = level.defining;
        level.items = 0;
      } else if (shape(i) == Shape.CLOSE) {
        level = outer.isEmpty() ? level : outer.pop();
      } else if (level.inPattern && level.items % 2 == 1 && isSymbol(i, "=")) {
        bindingSigns.set(i);
        level.inPattern = false;
      } else {
        boolean blockDefinition = level.inPattern && level.items == 0 && type == U.OPEN_CURLY;
        level.items++;
        if (UBrackets.opens(type)) {
          outer.push(level);
          level = new Level();
          level.sequence = type == U.OPEN_SQUARE;
          level.defining = blockDefinition;
          level.inPattern = blockDefinition;
        }
      }
    }
  }

  @Override
  protected Shape shape(int index) {
    return switch (type(index)) {
      case U.CLOSE_ROUND, U.CLOSE_SQUARE, U.CLOSE_CURLY -> Shape.CLOSE;
      case U.SEMICOLON -> Shape.SEPARATOR;
      default -> UBrackets.opens(type(index)) ? Shape.OPEN : Shape.WORD;
    };
  }

  @Override
  protected boolean startsDefinition(int index) {
    return previous().separates();
  }

  @Override
  protected Gap gapBefore(int index) {
    if (type(index) == U.SEMICOLON || previous().opens()) {
      return Gap.NONE;
    }
    if (previous().separates()) {
      return inSequence.get(index - 1) ? Gap.AS_WRITTEN : Gap.SPACE;
    }
    // After a space such a sign would become part of the number.
    boolean mayJoinNumber =
        (isSymbol(index, "-") || isSymbol(index, ".")) && type(index + 1) == U.NUMBER;
    return isSpacedMark(index) || (isSpacedMark(index - 1) && !mayJoinNumber)
        ? Gap.SPACE
        : Gap.AS_WRITTEN;
  }

  @Override
  protected Indent indent(int index) {
    if (type(index) == U.DEFINE) {
      return Indent.ITEM;
    }
    return laterLocals.get(index) ? Indent.CONTINUATION : Indent.AUTO;
  }

  private boolean isSpacedMark(int index) {
    return type(index) == U.THEN || type(index) == U.DEFINE || bindingSigns.get(index);
  }

  private boolean isSymbol(int index, String spelling) {
    return type(index) == U.SYMBOL && tokens.get(index).getText().equals(spelling);
  }

  private int type(int index) {
    return tokens.get(index).getType();
  }
}
