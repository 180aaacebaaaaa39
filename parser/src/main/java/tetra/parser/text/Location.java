package tetra.parser.text;

/** A span of a source. */
public record Location(Source source, Span span) {
  public String text() {
    return source.text(span);
  }

  public boolean encloses(Location other) {
    return source.equals(other.source) && span.encloses(other.span);
  }

  /** The first line as users count it, from 1. */
  public int line() {
    return source.lines().lineOf(span.start()) + 1;
  }

  /** The first column as users count it, from 1. */
  public int column() {
    return source.lines().columnOf(span.start()) + 1;
  }

  @Override
  public String toString() {
    return source.name() + ":" + line() + ":" + column();
  }
}
