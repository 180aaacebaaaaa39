package tetra.evaluator.u.interpret;

import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.picture.Picture;
import tetra.evaluator.u.value.Seq;

/**
 * A pattern that is ready to match. It stores what it binds in the frame, even if it then fails.
 */
public abstract class Matcher {
  public abstract boolean matches(Object value, Object[] frame);

  public static final class Anything extends Matcher {
    @Override
    public boolean matches(Object value, Object[] frame) {
      return true;
    }
  }

  public static final class Store extends Matcher {
    public final int index;

    public Store(int index) {
      this.index = index;
    }

    @Override
    public boolean matches(Object value, Object[] frame) {
      frame[index] = value;
      return true;
    }
  }

  public static final class Constant extends Matcher {
    private final Object wanted;

    public Constant(Object wanted) {
      this.wanted = wanted;
    }

    @Override
    public boolean matches(Object value, Object[] frame) {
      if (!(wanted instanceof Seq text)) {
        return wanted.equals(value);
      }
      return value instanceof Seq given
          && given.isString
          && given.size == text.size
          && given.compareText(text) == 0;
    }
  }

  public static final class Elements extends Matcher {
    private final Matcher[] elements;

    public Elements(Matcher[] elements) {
      this.elements = elements;
    }

    @Override
    public boolean matches(Object value, Object[] frame) {
      if (!(value instanceof Seq seq) || seq.isString || seq.size != elements.length) {
        return false;
      }
      for (int i = 0; i < elements.length; i++) {
        if (!elements[i].matches(seq.get(i), frame)) {
          return false;
        }
      }
      return true;
    }
  }

  /** {@code a\b} or {@code a/b}. */
  public static final class End extends Matcher {
    private final boolean first;
    private final Matcher element;
    private final Matcher rest;

    public End(boolean first, Matcher element, Matcher rest) {
      this.first = first;
      this.element = element;
      this.rest = rest;
    }

    @Override
    public boolean matches(Object value, Object[] frame) {
      return value instanceof Seq seq
          && seq.size > 0
          && element.matches(seq.get(first ? 0 : seq.size - 1), frame)
          && rest.matches(first ? seq.slice(1, seq.size) : seq.slice(0, seq.size - 1), frame);
    }
  }

  /** Matches the operands of the operator that built a picture. */
  public static final class PictureParts extends Matcher {
    private final Picture.Kind kind;
    private final Matcher left;
    private final @Nullable Matcher right;

    public PictureParts(Picture.Kind kind, Matcher left, @Nullable Matcher right) {
      this.kind = kind;
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean matches(Object value, Object[] frame) {
      return value instanceof Picture picture
          && picture.kind() == kind
          && left.matches(picture.parts().get(0), frame)
          && (right == null
              || right.matches(
                  kind == Picture.Kind.TURN ? picture.count() : picture.parts().get(1), frame));
    }
  }
}
