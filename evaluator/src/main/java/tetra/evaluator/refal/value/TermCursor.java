package tetra.evaluator.refal.value;

import org.jspecify.annotations.Nullable;

/** Goes through a value in text order, with no recursion. */
public final class TermCursor {
  /** What {@link #next} gives besides symbols, and an {@link AbstractTerm} where one opens. */
  public enum Mark {
    OPEN,
    CLOSE,
    CLOSE_ABSTRACT,
    END
  }

  private record Level(Terms terms, int index, @Nullable Level outer) {}

  private Terms terms;
  private int index;
  private @Nullable Level outer;

  public TermCursor(Object value) {
    terms = Terms.of(value);
  }

  public Object next() {
    if (index < terms.size) {
      Object term = terms.peek(index++);
      if (!(term instanceof Terms inner)) {
        return term;
      }
      outer = new Level(terms, index, outer);
      terms = inner;
      index = 0;
      return inner instanceof Brackets ? Mark.OPEN : inner;
    }
    Level level = outer;
    if (level == null) {
      return Mark.END;
    }
    Mark closer = terms instanceof Brackets ? Mark.CLOSE : Mark.CLOSE_ABSTRACT;
    terms = level.terms;
    index = level.index;
    outer = level.outer;
    return closer;
  }
}
