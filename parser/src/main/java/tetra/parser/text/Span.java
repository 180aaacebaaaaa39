package tetra.parser.text;

/** The text from offset {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
  public Span {
    if (start < 0 || end < start) {
      throw new IllegalArgumentException(start + ".." + end);
    }
  }

  public static Span at(int offset) {
    return new Span(offset, offset);
  }

  public int length() {
    return end - start;
  }

  /** Whether a cursor at {@code offset} stands inside this span or at either edge. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  public boolean encloses(Span other) {
    return start <= other.start && other.end <= end;
  }

  public Span union(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }
}
