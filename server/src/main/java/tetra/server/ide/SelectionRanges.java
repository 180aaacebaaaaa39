package tetra.server.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tetra.parser.ide.BracketPairs;
import tetra.parser.model.Example;
import tetra.parser.model.Lexeme;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;
import tetra.server.workspace.Analysis;

/** The ever wider spans that "expand selection" goes through. */
public final class SelectionRanges {
  /** The protocol nests them, and JSON readers refuse deep nesting. */
  private static final int MOST = 100;

  private final Analysis file;
  private final List<Lexeme> lexemes;
  private final BracketPairs pairs;

  public SelectionRanges(Analysis file) {
    this.file = file;
    lexemes = file.parsed().lexemes();
    pairs = new BracketPairs(lexemes);
  }

  /** Each encloses the one before, and the last is the whole file. */
  public List<Span> at(int offset) {
    List<Span> found = new ArrayList<>(file.parsed().nodesAt(offset));
    file.model().occurrenceAt(offset).ifPresent(name -> found.add(name.span()));
    for (Example example : file.model().examples()) {
      found.add(example.expression());
    }
    file.model().outline().forEach(definition -> found.add(definition.extent()));
    addFromLexemes(offset, found);
    found.sort(Comparator.comparingInt(Span::length));
    List<Span> chain = new ArrayList<>();
    Span last = Span.at(offset);
    Span whole = file.source().whole().span();
    for (Span span : found) {
      if (span.encloses(last) && !span.equals(last) && !span.equals(whole) && chain.size() < MOST) {
        chain.add(span);
        last = span;
      }
    }
    chain.add(whole);
    return chain;
  }

  private void addFromLexemes(int offset, List<Span> found) {
    int index = TextOrder.firstFrom(lexemes, Lexeme::span, offset + 1) - 1;
    if (index > 0
        && isPunctuation(index)
        && lexemes.get(index - 1).span().end() == offset
        && !isPunctuation(index - 1)) {
      index--;
    }
    if (index < 0) {
      return;
    }
    if (!isPunctuation(index)) {
      found.add(lexemes.get(index).span());
    }
    int inner = lexemes.get(index).closes() ? pairs.openerAround(index) : index;
    for (int depth = 0;
        inner != BracketPairs.NONE && depth < MOST;
        depth++, inner = pairs.openerAround(inner)) {
      int closer = pairs.closerOf(inner);
      if (closer != BracketPairs.NONE) {
        found.add(from(inner, closer));
        if (closer > inner + 1) {
          found.add(from(inner + 1, closer - 1));
        }
      }
      if (!lexemes.get(inner).isComment() && !lexemes.get(inner).separates()) {
        found.add(itemAround(inner));
      }
    }
  }

  /** From one separator to the next, within the brackets around a lexeme. */
  private Span itemAround(int index) {
    int opener = pairs.openerAround(index);
    int first = index;
    for (int i = index - 1; i > opener && !startsLine(first) && !bounds(i, opener); i--) {
      first = lexemes.get(i).isComment() ? first : i;
    }
    int last = index;
    for (int i = index + 1; i < lexemes.size() && !startsLine(i) && !bounds(i, opener); i++) {
      last = lexemes.get(i).isComment() ? last : i;
    }
    return from(first, last);
  }

  private boolean startsLine(int index) {
    return lexemes.get(index).before() == Lexeme.Gap.NEW_LINE;
  }

  private boolean bounds(int index, int opener) {
    Lexeme lexeme = lexemes.get(index);
    return pairs.openerAround(index) == opener && (lexeme.separates() || lexeme.closes());
  }

  private boolean isPunctuation(int index) {
    Lexeme lexeme = lexemes.get(index);
    return lexeme.opens() || lexeme.closes() || lexeme.separates();
  }

  private Span from(int first, int last) {
    return lexemes.get(first).span().union(lexemes.get(last).span());
  }
}
