package tetra.evaluator.u.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.interpret.Frames;
import tetra.evaluator.u.interpret.Matcher;
import tetra.evaluator.u.interpret.Slot;
import tetra.evaluator.u.picture.Picture;
import tetra.parser.u.builtin.Builtin;
import tetra.parser.u.resolve.Step;
import tetra.parser.u.resolve.Variable;
import tetra.parser.u.tree.Pattern;

/** Gives the variables of one function or statement their places, and lowers its patterns. */
final class FrameLayout {
  final @Nullable FrameLayout outer;
  final int level;

  /** Whether some code asks if a parameter is bound. */
  boolean hasBoundCheck;

  private final Step step;
  private final Map<Variable, Integer> indexes = new HashMap<>();
  private int size = Frames.FIRST_VARIABLE;

  FrameLayout(Step step, @Nullable FrameLayout outer) {
    this.step = step;
    this.outer = outer;
    this.level = outer == null ? 0 : outer.level + 1;
  }

  int size() {
    return size;
  }

  int spare() {
    return size++;
  }

  List<Slot> declare(Pattern pattern) {
    List<Slot> slots = new ArrayList<>();
    for (Pattern.Bind name : pattern.names()) {
      Variable storage = step.variableOf(name).storage();
      if (!indexes.containsKey(storage)) {
        indexes.put(storage, spare());
      }
      slots.add(new Slot(name.name(), step.source().at(name.span()), level, indexOf(storage)));
    }
    return slots;
  }

  /** This layout or one further out. */
  FrameLayout ownerOf(Variable variable) {
    FrameLayout layout = this;
    while (!layout.indexes.containsKey(variable.storage())) {
      layout = Objects.requireNonNull(layout.outer);
    }
    return layout;
  }

  int indexOf(Variable variable) {
    return Objects.requireNonNull(indexes.get(variable.storage()));
  }

  /** Of a pattern that has been declared. */
  Matcher matcher(Pattern pattern) {
    if (pattern instanceof Pattern.Bind name) {
      return new Matcher.Store(indexOf(step.variableOf(name)));
    } else if (pattern instanceof Pattern.Literal literal) {
      return new Matcher.Constant(Literals.valueOf(literal.value()));
    } else if (pattern instanceof Pattern.Enclosed enclosed) {
      return matcher(enclosed.inner());
    } else if (pattern instanceof Pattern.Flipped flipped) {
      return new Matcher.PictureParts(flip(flipped.flip()), matcher(flipped.picture()), null);
    } else if (pattern instanceof Pattern.Elements sequence) {
      Matcher[] elements = new Matcher[sequence.elements().size()];
      for (int i = 0; i < elements.length; i++) {
        elements[i] = matcher(sequence.elements().get(i));
      }
      return new Matcher.Elements(elements);
    } else if (pattern instanceof Pattern.Chain chain) {
      Matcher left = matcher(chain.first());
      for (Pattern.Link link : chain.links()) {
        left = link(left, link.operator().builtin(), matcher(link.right()));
      }
      return left;
    }
    return new Matcher.Anything();
  }

  private static Matcher link(Matcher left, Builtin operator, Matcher right) {
    return switch (operator) {
      case BACKSLASH -> new Matcher.End(true, left, right);
      case SLASH -> new Matcher.End(false, right, left);
      case PIPE_SIGN -> new Matcher.PictureParts(Picture.Kind.BESIDE, left, right);
      case MINUS -> new Matcher.PictureParts(Picture.Kind.ABOVE, left, right);
      case AMPERSAND -> new Matcher.PictureParts(Picture.Kind.OVER, left, right);
      default -> new Matcher.PictureParts(Picture.Kind.TURN, left, right);
    };
  }

  private static Picture.Kind flip(Builtin operator) {
    return switch (operator) {
      case PIPE_SIGN -> Picture.Kind.FLIP_HORIZONTALLY;
      case MINUS -> Picture.Kind.FLIP_VERTICALLY;
      case BACKSLASH -> Picture.Kind.FLIP_FALLING;
      default -> Picture.Kind.FLIP_RISING;
    };
  }
}
