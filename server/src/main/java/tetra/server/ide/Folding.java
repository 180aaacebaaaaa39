package tetra.server.ide;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tetra.parser.ide.BracketPairs;
import tetra.parser.model.Lexeme;
import tetra.parser.model.ParsedFile;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;
import tetra.parser.util.TextOrder;
import tetra.server.workspace.Analysis;

/** The runs of lines that an editor can hide behind their first. */
public final class Folding {
  /** Lines count from 0. */
  public record Fold(int firstLine, int lastLine, boolean comment) {}

  private final Lines lines;
  private final List<Lexeme> lexemes;

  /** Editors keep only one fold for a line, so the longest wins. */
  private final Map<Integer, Fold> byFirstLine = new TreeMap<>();

  private Folding(ParsedFile file) {
    lines = file.source().lines();
    lexemes = file.lexemes();
  }

  public static List<Fold> of(Analysis file) {
    Folding folding = new Folding(file.parsed());
    folding.foldBrackets();
    folding.foldComments();
    file.model().outline().forEach(definition -> folding.foldCode(definition.extent()));
    return List.copyOf(folding.byFirstLine.values());
  }

  private void foldBrackets() {
    BracketPairs pairs = new BracketPairs(lexemes);
    for (int i = 0; i < lexemes.size(); i++) {
      if (pairs.closerOf(i) != BracketPairs.NONE) {
        foldCode(lexemes.get(i).span().union(lexemes.get(pairs.closerOf(i)).span()));
      }
    }
  }

  /** A last line that begins by closing a bracket stays in sight. */
  private void foldCode(Span span) {
    int last = lastLineOf(span);
    int leading = TextOrder.firstFrom(lexemes, Lexeme::span, lines.span(last).start());
    boolean closes = leading < lexemes.size() && lexemes.get(leading).closes();
    add(lines.lineOf(span.start()), closes ? last - 1 : last, false);
  }

  private void foldComments() {
    int first = 0;
    int last = -2;
    for (int i = 0; i < lexemes.size(); i++) {
      Span span = lexemes.get(i).span();
      int line = lines.lineOf(span.start());
      boolean startsLine = i == 0 || lines.lineOf(lexemes.get(i - 1).span().end()) < line;
      if (lexemes.get(i).isComment() && startsLine) {
        first = line == last + 1 ? first : line;
        last = lastLineOf(span);
        add(first, last, true);
      }
    }
  }

  private int lastLineOf(Span span) {
    return lines.lineOf(Math.max(span.start(), span.end() - 1));
  }

  private void add(int first, int last, boolean comment) {
    if (last > first) {
      byFirstLine.merge(
          first,
          new Fold(first, last, comment),
          (one, other) -> other.lastLine() > one.lastLine() ? other : one);
    }
  }
}
