package tetra.evaluator.text;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The lists that are being printed, one inside another, so that a printer needs no recursion. It
 * writes their separators and closers, and leaves the rest to the printer.
 *
 * @param <L> a language's list
 */
public final class OpenLists<L> {
  private final Appendable sink;
  private final String separator;
  private final Deque<Open<L>> open = new ArrayDeque<>();

  private static final class Open<L> {
    final L list;
    final int size;
    final String closer;
    int index = -1;

    Open(L list, int size, String closer) {
      this.list = list;
      this.size = size;
      this.closer = closer;
    }
  }

  public OpenLists(Appendable sink, String separator) {
    this.sink = sink;
    this.separator = separator;
  }

  /** Takes a list whose opener has been written. */
  public void push(L list, int size, String closer) {
    open.push(new Open<>(list, size, closer));
  }

  /** Goes on to the next element to print. Gives false once every list is closed. */
  public boolean advance() throws IOException {
    for (Open<L> inner = open.peek(); inner != null; inner = open.peek()) {
      if (++inner.index < inner.size) {
        sink.append(inner.index > 0 ? separator : "");
        return true;
      }
      sink.append(open.pop().closer);
    }
    return false;
  }

  /** The list of the element that {@link #advance} came to. */
  public L list() {
    return open.element().list;
  }

  /** That element's position, from 0. */
  public int index() {
    return open.element().index;
  }
}
