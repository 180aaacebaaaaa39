package tetra.parser.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tetra.parser.model.Frontend;
import tetra.parser.model.Lexeme;
import tetra.parser.model.ParsedFile;
import tetra.parser.model.capability.LimitedLines;
import tetra.parser.text.Edit;
import tetra.parser.text.Lines;
import tetra.parser.text.Location;
import tetra.parser.text.Source;
import tetra.parser.text.Span;

/** Gives a file the one style. */
public final class Formatter {
  private Formatter() {}

  /** The edits in text order: none if the file is in style already, or has a syntax error. */
  public static List<Edit> edits(Frontend frontend, ParsedFile file) {
    return edits(frontend, file, file.source().whole().span());
  }

  /** Those of the edits that concern the lines of a part of the file. */
  public static List<Edit> edits(Frontend frontend, ParsedFile file, Span part) {
    Source source = file.source();
    OriginalSpacing written =
        new OriginalSpacing(source, file.syntaxErrors().isEmpty() ? file.lexemes() : List.of());
    if (written.size() == 0) {
      return List.of();
    }
    int[] breaks = LineBreaks.of(written);
    int maxLineBytes =
        frontend
            .capability(LimitedLines.class)
            .map(LimitedLines::maxLineBytes)
            .orElse(Integer.MAX_VALUE);
    LineLimit limit = new LineLimit(written, maxLineBytes);
    limit.undoJoins(breaks, spaces(written, breaks));
    int[] spaces = spaces(written, breaks);
    limit.squeeze(breaks, spaces);
    Span lines = wholeLines(source.lines(), part);
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i <= written.size(); i++) {
      Location gap = source.at(written.gapBefore(i));
      String wanted =
          (breaks[i] == 0 ? "" : lineEndIn(gap).repeat(breaks[i])) + " ".repeat(spaces[i]);
      if (lines.touches(gap.span().end()) && !wanted.equals(gap.text()) && isSpace(gap.text())) {
        edits.add(new Edit(gap, wanted));
      }
    }
    if (!edits.isEmpty()) {
      OriginalSpacing after = reread(frontend, written, edits);
      edits.addAll(BlockComments.edits(written, after, maxLineBytes));
      edits.sort(Comparator.comparingInt(edit -> edit.location().span().start()));
    }
    return edits;
  }

  private static int[] spaces(OriginalSpacing written, int[] breaks) {
    int[] spaces = Spaces.of(written, breaks);
    TrailingComments.align(written, breaks, spaces);
    return spaces;
  }

  /** A selection of whole lines ends at the start of the next, which is not part of it. */
  private static Span wholeLines(Lines lines, Span part) {
    Span last = lines.span(lines.lineOf(part.end()));
    boolean stopsShort = part.length() > 0 && last.start() == part.end() && last.length() > 0;
    return new Span(
        lines.span(lines.lineOf(part.start())).start(), stopsShort ? part.end() - 1 : last.end());
  }

  /** After a literal that ends in CR, an LF would become part of it. */
  private static String lineEndIn(Location gap) {
    int start = gap.span().start();
    return gap.source().text().startsWith("\r", start - 1) ? "\r" : gap.source().lineEndAt(start);
  }

  private static boolean isSpace(String gap) {
    return gap.chars().allMatch(c -> Character.isWhitespace(c) || Character.isSpaceChar(c));
  }

  /** A fault in a language's spacing rules must never reach the user's file. */
  private static OriginalSpacing reread(
      Frontend frontend, OriginalSpacing before, List<Edit> edits) {
    Source source = Edit.applied(before.source, edits);
    ParsedFile after = frontend.parse(source);
    List<Lexeme> lexemes = after.lexemes();
    if (!after.syntaxErrors().isEmpty()
        || !texts(source, lexemes).equals(texts(before.source, before.lexemes))) {
      throw new IllegalStateException("Formatting would change the code of " + source.name());
    }
    return new OriginalSpacing(source, lexemes);
  }

  private static List<String> texts(Source source, List<Lexeme> lexemes) {
    return lexemes.stream().map(lexeme -> source.text(lexeme.span())).toList();
  }
}
