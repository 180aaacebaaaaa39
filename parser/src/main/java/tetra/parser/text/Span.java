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

  public boolean overlaps(Span other) {
    return start < other.end && other.start < end;
  }

  public boolean encloses(Span other) {
    return start <= other.start && other.end <= end;
  }

  public Span moved(int distance) {
    return new Span(start + distance, end + distance);
  }

  public Span union(Span other) {
    return new Span(Math.min(start, other.start), Math.max(end, other.end));
  }

  // Spelt out, since linking the generated methods of a record slows every start.
  @Override
  public boolean equals(Object other) {
    return other instanceof Span span && start == span.start && end == span.end;
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }
}
