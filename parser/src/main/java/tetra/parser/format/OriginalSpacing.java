package tetra.parser.format;

import java.util.List;
import tetra.parser.ide.BracketPairs;
import tetra.parser.model.Lexeme;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** A file's lexemes as the author spaced them. The index after the last stands for the end. */
final class OriginalSpacing {
  final Source source;
  final List<Lexeme> lexemes;
  final BracketPairs pairs;

  OriginalSpacing(Source source, List<Lexeme> lexemes) {
    this.source = source;
    this.lexemes = lexemes;
    pairs = new BracketPairs(lexemes);
  }

  int size() {
    return lexemes.size();
  }

  Lexeme get(int index) {
    return lexemes.get(index);
  }

  Span gapBefore(int index) {
    return new Span(
        index == 0 ? source.start() : get(index - 1).span().end(),
        index == size() ? source.text().length() : get(index).span().start());
  }

  int breaksBefore(int index) {
    return breaksIn(gapBefore(index));
  }

  int breaksIn(Span span) {
    return source.lines().lineOf(span.end()) - source.lines().lineOf(span.start());
  }

  /** Counted in characters as a reader sees them. */
  int columnOf(int index) {
    int start = get(index).span().start();
    return source.text().codePointCount(start - source.lines().columnOf(start), start);
  }
}
