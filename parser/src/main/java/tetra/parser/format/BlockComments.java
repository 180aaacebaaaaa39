package tetra.parser.format;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.text.Edit;
import tetra.parser.text.Lines;
import tetra.parser.text.Span;

/** Moves the later lines of a comment as far as its first line has moved. */
final class BlockComments {
  private static final int TAB_STOP = 4;

  private final OriginalSpacing before;
  private final OriginalSpacing after;
  private final LineLimit limit;
  private final List<Edit> edits = new ArrayList<>();

  /** The last line of the comment moved last, and how far it went. Another may start on it. */
  private int movedLine = -1;

  private int movedBy;

  private BlockComments(OriginalSpacing before, OriginalSpacing after, int maxLineBytes) {
    this.before = before;
    this.after = after;
    limit = new LineLimit(after, maxLineBytes);
  }

  /**
   * Edits of the text before formatting.
   *
   * @param after the same lexemes, with new gaps between them
   */
  static List<Edit> edits(OriginalSpacing before, OriginalSpacing after, int maxLineBytes) {
    BlockComments comments = new BlockComments(before, after, maxLineBytes);
    for (int i = 0; i < before.size(); i++) {
      if (before.get(i).isComment() && before.breaksIn(before.get(i).span()) > 0) {
        comments.move(before.get(i).span(), after.get(i).span());
      }
    }
    return comments.edits;
  }

  private void move(Span old, Span now) {
    Lines lines = before.source.lines();
    int first = lines.lineOf(old.start());
    int newFirst = after.source.lines().lineOf(now.start());
    int carried = newFirst == movedLine ? movedBy : 0;
    int shift = column(after, now.start()) + carried - column(before, old.start());
    List<Span> indents = new ArrayList<>();
    for (int line = first + 1; line <= lines.lineOf(old.end()); line++) {
      Span indent = indentOf(lines.span(line));
      if (indent.end() < lines.span(line).end()) {
        indents.add(indent);
        // The lines keep their shape: all stop where one meets the margin or the limit.
        int width = column(before, indent.end());
        long room = (long) limit.roomIn(newFirst + line - first) + indent.length() - width;
        shift = shift < 0 ? Math.max(shift, -width) : (int) Math.max(0, Math.min(shift, room));
      }
    }
    movedLine = after.source.lines().lineOf(now.end());
    movedBy = shift;
    boolean losesTabs = hasTab(before, old.start()) && !hasTab(after, now.start());
    for (Span indent : indents) {
      String wanted = " ".repeat(column(before, indent.end()) + shift);
      int room = limit.roomIn(newFirst + lines.lineOf(indent.start()) - first);
      if ((shift != 0 || losesTabs)
          && wanted.length() - indent.length() <= room
          && !wanted.equals(before.source.text(indent))) {
        edits.add(new Edit(before.source.at(indent), wanted));
      }
    }
  }

  private Span indentOf(Span line) {
    int end = line.start();
    while (end < line.end() && " \t".indexOf(before.source.text().charAt(end)) >= 0) {
      end++;
    }
    return new Span(line.start(), end);
  }

  private static String lineUpTo(OriginalSpacing file, int offset) {
    int start = Math.max(file.source.start(), offset - file.source.lines().columnOf(offset));
    return file.source.text().substring(start, offset);
  }

  private static boolean hasTab(OriginalSpacing file, int offset) {
    return lineUpTo(file, offset).contains("\t");
  }

  private static int column(OriginalSpacing file, int offset) {
    return lineUpTo(file, offset)
        .codePoints()
        .reduce(0, (column, c) -> c == '\t' ? (column / TAB_STOP + 1) * TAB_STOP : column + 1);
  }
}
