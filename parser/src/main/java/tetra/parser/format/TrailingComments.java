package tetra.parser.format;

import java.util.ArrayList;
import java.util.List;
import tetra.parser.model.Lexeme;
import tetra.parser.text.Span;

/** Lines up the comments that follow code on consecutive lines. */
final class TrailingComments {
  private static final int DISTANCE = 2;

  /** A longer line would push its neighbours' comments out of sight. */
  private static final int MAX_ALIGNED_WIDTH = 80;

  /** A comment, and the width of the code before it. */
  private record Member(int index, int width) {}

  private final OriginalSpacing written;
  private final int[] breaks;
  private final int[] spaces;
  private final List<Member> group = new ArrayList<>();

  private TrailingComments(OriginalSpacing written, int[] breaks, int[] spaces) {
    this.written = written;
    this.breaks = breaks;
    this.spaces = spaces;
  }

  /** Corrects the spaces before them. */
  static void align(OriginalSpacing written, int[] breaks, int[] spaces) {
    new TrailingComments(written, breaks, spaces).alignAll();
  }

  private void alignAll() {
    int width = 0;
    for (int i = 0; i < written.size(); i++) {
      boolean startsLine = i == 0 || breaks[i] > 0;
      if (breaks[i] > 1) {
        finishGroup();
      }
      if (startsLine) {
        width = 0;
      }
      if (breaks[i + 1] == 0) {
        width = widthAfter(i, width + spaces[i]);
      } else if (!startsLine && isShortComment(i)) {
        add(new Member(i, width));
      } else if (startsLine && continuesGroup(i)) {
        group.add(new Member(i, 0));
      } else {
        finishGroup();
      }
    }
    finishGroup();
  }

  private void add(Member comment) {
    boolean tooWide = comment.width() > MAX_ALIGNED_WIDTH;
    if (tooWide || (!group.isEmpty() && group.get(group.size() - 1).width() == 0)) {
      finishGroup();
    }
    group.add(comment);
    if (tooWide) {
      finishGroup();
    }
  }

  private boolean isShortComment(int index) {
    return written.get(index).isComment()
        && written.get(index).indent() != Lexeme.Indent.MARGIN
        && written.breaksIn(written.get(index).span()) == 0;
  }

  /** The author went on with a comment on the next line, right below its start. */
  private boolean continuesGroup(int index) {
    return !group.isEmpty()
        && isShortComment(index)
        && written.columnOf(index) == written.columnOf(index - 1);
  }

  private int widthAfter(int index, int start) {
    Span span = written.get(index).span();
    boolean oneLine = written.breaksIn(span) == 0;
    if (!oneLine && written.get(index).isComment()) {
      // Its last line may still move, so nothing is lined up with what follows it.
      return MAX_ALIGNED_WIDTH + 1;
    }
    int from = oneLine ? span.start() : span.end() - written.source.lines().columnOf(span.end());
    return (oneLine ? start : 0) + written.source.text().codePointCount(from, span.end());
  }

  private void finishGroup() {
    int column = group.stream().mapToInt(Member::width).max().orElse(0) + DISTANCE;
    group.forEach(comment -> spaces[comment.index()] = column - comment.width());
    group.clear();
  }
}
