package tetra.parser.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import tetra.parser.model.Highlight;
import tetra.parser.text.Source;
import tetra.parser.text.Span;
import tetra.parser.text.TextChange;
import tetra.parser.util.TextOrder;

/**
 * Parses a new version of a file, and keeps the items that an edit cannot have changed.
 *
 * <p>The parser reads the edited text, every item that had an error, and the file's two ends, as if
 * nothing stood between them. What it skips has paired brackets and no errors, so it bears on no
 * repair. The items on both sides of each skipped run are read as well, and must come out as they
 * were. If they do not, as after an unclosed comment, the parser tries again and skips less.
 *
 * @param <S> a language's syntax
 */
public final class Reparse<S extends ItemSyntax> {
  /** A mistake often damages the items next to it. */
  private static final int FIRST_SLACK = 2;

  private static final int SLACK_GROWTH = 8;

  /** Moving a tree recurses, and only the length of its text bounds its depth. */
  private static final int MAX_KEPT_LENGTH = 100_000;

  /** Copies something with all its places moved by a distance. */
  public interface Mover<T> {
    T moved(T original, int distance);
  }

  /** The earlier items from {@code first} up to {@code end}, and how far the edit moved them. */
  private record Run(int first, int end, int distance) {}

  private final S earlier;
  private final List<Span> items;
  private final int earlierLength;
  private final TextChange change;
  private List<Run> kept;
  private S read;

  /**
   * Call it, and {@link #joined}, on a {@link DeepStack}.
   *
   * @param parser reads these parts of the new source, in order, as one file
   */
  public Reparse(S earlier, Source source, Function<List<Span>, S> parser) {
    String before = earlier.text().source().text();
    this.earlier = earlier;
    items = earlier.items();
    earlierLength = before.length();
    change = TextChange.between(before, source.text());
    BitSet unsure = unsureItems();
    int slack = FIRST_SLACK;
    do {
      kept = runsAwayFrom(unsure, slack);
      read = parser.apply(partsToRead());
      slack *= SLACK_GROWTH;
    } while (!bordersHold());
  }

  /** What the parser made of the parts that it read. It has all the errors. */
  public S read() {
    return read;
  }

  /** One of the syntax's lists in text order, as parsing the whole text would give it. */
  public <T> List<T> joined(Function<S, List<T>> list, Function<T, Span> span, Mover<T> mover) {
    List<T> old = list.apply(earlier);
    List<T> fresh = list.apply(read);
    List<T> all = new ArrayList<>(old.size() + fresh.size());
    int taken = 0;
    for (Run run : kept) {
      Span extent = extent(run.first, run.end);
      int before = TextOrder.firstFrom(fresh, span, extent.start() + run.distance);
      all.addAll(fresh.subList(taken, before));
      taken = before;
      List<T> same = TextOrder.within(old, span, extent);
      all.addAll(run.distance == 0 ? same : moved(same, run.distance, mover));
    }
    all.addAll(fresh.subList(taken, fresh.size()));
    return Collections.unmodifiableList(all);
  }

  public List<Span> joinedSpans(Function<S, List<Span>> list) {
    return joined(list, span -> span, Span::moved);
  }

  public List<Highlight> joinedHighlights(Function<S, List<Highlight>> list) {
    return joined(
        list,
        Highlight::span,
        (each, distance) ->
            new Highlight(
                each.span().moved(distance), each.role(), each.definition(), each.predefined()));
  }

  public static <T> List<T> moved(List<T> all, int distance, Mover<T> mover) {
    return switch (all.size()) {
      case 0 -> List.of();
      case 1 -> List.of(mover.moved(all.get(0), distance));
      case 2 -> List.of(mover.moved(all.get(0), distance), mover.moved(all.get(1), distance));
      default -> {
        List<T> copies = new ArrayList<>(all.size());
        for (int i = 0; i < all.size(); i++) {
          copies.add(mover.moved(all.get(i), distance));
        }
        yield List.copyOf(copies);
      }
    };
  }

  /** The items that must be read again, each with the text up to the next one. */
  private BitSet unsureItems() {
    BitSet unsure = new BitSet();
    for (int i = 0; i < items.size(); i++) {
      Span extent = extent(i, i + 1);
      if (change.touches(extent)
          || extent.length() > MAX_KEPT_LENGTH
          || earlier.errors().hasErrorIn(new Span(extent.start(), extent.end() + 1))) {
        unsure.set(i);
      }
    }
    for (int offset : earlier.unsettled()) {
      unsure.set(Math.max(0, TextOrder.firstFrom(items, item -> item, offset + 1) - 1));
    }
    return unsure;
  }

  private List<Run> runsAwayFrom(BitSet unsure, int slack) {
    List<Run> runs = new ArrayList<>();
    int from = unsure.nextClearBit(0);
    while (from < items.size()) {
      int next = unsure.nextSetBit(from);
      int first = from + ItemSyntax.REACH + (from == 0 ? 0 : slack);
      int end = (next < 0 ? items.size() : next - slack) - ItemSyntax.REACH;
      // Repairs look at whole lines.
      while (first < end && !startsLine(first)) {
        first++;
      }
      while (first < end && !startsLine(end)) {
        end--;
      }
      if (first < end && slack < items.size()) {
        runs.add(new Run(first, end, change.distanceOf(items.get(first))));
      }
      from = next < 0 ? items.size() : unsure.nextClearBit(next);
    }
    return runs;
  }

  private boolean startsLine(int item) {
    String text = earlier.text().source().text();
    int before = items.get(item).start() - 1;
    while (before > 0 && (text.charAt(before) == ' ' || text.charAt(before) == '\t')) {
      before--;
    }
    return text.charAt(before) == '\n' || text.charAt(before) == '\r';
  }

  private List<Span> partsToRead() {
    List<Span> parts = new ArrayList<>();
    int start = 0;
    for (Run run : kept) {
      Span skipped = extent(run.first, run.end).moved(run.distance);
      parts.add(new Span(start, skipped.start()));
      start = skipped.end();
    }
    parts.add(new Span(start, earlierLength + change.growth()));
    return parts;
  }

  private boolean bordersHold() {
    List<Span> found = read.items();
    for (Run run : kept) {
      int first = run.first - ItemSyntax.REACH;
      int end = run.end + ItemSyntax.REACH;
      Span bordered = extent(first, end).moved(run.distance);
      List<Span> borders = new ArrayList<>(items.subList(first, run.first));
      borders.addAll(items.subList(run.end, end));
      if (read.errors().hasErrorIn(bordered)
          || !TextOrder.within(found, item -> item, bordered)
              .equals(moved(borders, run.distance, Span::moved))) {
        return false;
      }
    }
    return true;
  }

  /** In the earlier text, from one item up to another. The first and the last reach its ends. */
  private Span extent(int first, int end) {
    return new Span(
        first == 0 ? 0 : items.get(first).start(),
        end == items.size() ? earlierLength : items.get(end).start());
  }
}
