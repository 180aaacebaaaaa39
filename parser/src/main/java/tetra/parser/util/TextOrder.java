package tetra.parser.util;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import tetra.parser.message.Diagnostic;
import tetra.parser.text.Span;

/** Puts lists in text order, and searches those that are. */
public final class TextOrder {
  private TextOrder() {}

  /** Sorts in place. Items that start together keep their order. */
  public static <T> void sort(List<T> items, Function<T, Span> span) {
    // Comparator's own lambdas cannot be in the archive of classes, and would slow a start.
    if (items.size() > 1) {
      items.sort((a, b) -> Integer.compare(span.apply(a).start(), span.apply(b).start()));
    }
  }

  /** Sorts the problems of one file in place, and gives a copy that cannot be changed. */
  public static List<Diagnostic> sortDiagnostics(List<Diagnostic> problems) {
    // Skipping the sort spares a correct program the start-up cost of its lambdas.
    if (problems.size() > 1) {
      sort(problems, problem -> problem.location().span());
    }
    return List.copyOf(problems);
  }

  /** The index of the first item that starts at the offset or later; the size if none does. */
  public static <T> int firstFrom(List<T> items, Function<T, Span> span, int offset) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (span.apply(items.get(middle)).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The items that start inside the extent. */
  public static <T> List<T> within(List<T> items, Function<T, Span> span, Span extent) {
    return items.subList(
        firstFrom(items, span, extent.start()), firstFrom(items, span, extent.end()));
  }

  /** Of items that do not overlap, the one under the cursor, or else the one that ends there. */
  public static <T> Optional<T> at(List<T> items, Function<T, Span> span, int offset) {
    int index = firstFrom(items, span, offset + 1) - 1;
    return index >= 0 && span.apply(items.get(index)).touches(offset)
        ? Optional.of(items.get(index))
        : Optional.empty();
  }

  /** The nodes of a tree that enclose a span, from one of the roots inwards. */
  public static <T> List<T> around(
      List<T> roots, Function<T, List<T>> children, Function<T, Span> span, Span inner) {
    List<T> path = new ArrayList<>();
    List<T> candidates = roots;
    while (true) {
      Optional<T> next =
          at(candidates, span, inner.start()).filter(node -> span.apply(node).encloses(inner));
      if (next.isEmpty()) {
        return path;
      }
      path.add(next.get());
      candidates = children.apply(next.get());
    }
  }
}
