package tetra.evaluator.u.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.u.picture.Picture;
import tetra.evaluator.u.value.Callable;
import tetra.evaluator.u.value.Numbers;
import tetra.evaluator.u.value.Seq;
import tetra.parser.u.builtin.Form;

/** Tests arguments against the parameters of one form, as the table spells them. */
final class Signature {
  /** Each letter has the bit of its index here. */
  private static final String LETTERS = "nibslqpfx";

  private static final int N = 1;
  private static final int I = 1 << 1;
  private static final int B = 1 << 2;
  private static final int S = 1 << 3;
  private static final int L = 1 << 4;
  private static final int Q = 1 << 5;
  private static final int P = 1 << 6;
  private static final int F = 1 << 7;
  private static final int X = 1 << 8;

  /** The letters that fit a pair. */
  static final int PAIR = L | Q | X;

  /** One letter, or a sequence of parameters. */
  private static final class Parameter {
    final int letter;
    final List<Parameter> elements = new ArrayList<>();

    Parameter(String spelling) {
      if (spelling.startsWith("[")) {
        letter = L;
        for (String element : spelling.substring(1, spelling.length() - 1).split(";", -1)) {
          elements.add(new Parameter(element));
        }
      } else {
        letter = 1 << LETTERS.indexOf(spelling.replace('g', 'f').replace('y', 'x').charAt(0));
      }
    }

    Parameter(List<String> spellings) {
      letter = L;
      for (String element : spellings) {
        elements.add(new Parameter(element));
      }
    }

    boolean fits(Object value, int letters) {
      return (letter & letters) != 0
          && (letter != L || elements.isEmpty() || elementsFit((Seq) value));
    }

    private boolean elementsFit(Seq sequence) {
      boolean fit = sequence.size == elements.size();
      for (int i = 0; fit && i < sequence.size; i++) {
        fit = elements.get(i).fits(sequence.get(i), lettersOf(sequence.get(i)));
      }
      return fit;
    }
  }

  final Form form;
  final boolean takesPair;
  private final Parameter first;
  private final Parameter second;
  private @Nullable FormImplementation operation;

  Signature(Form form) {
    this.form = form;
    List<String> parameters = form.parameters();
    takesPair = parameters.size() == 2;
    first = parameters.size() > 2 ? new Parameter(parameters) : new Parameter(parameters.get(0));
    second = takesPair ? new Parameter(parameters.get(1)) : first;
  }

  /** The letters that a value fits. */
  static int lettersOf(Object value) {
    if (value instanceof Double number) {
      return Numbers.isWhole(number) ? N | I | X : N | X;
    } else if (value instanceof Seq seq) {
      return seq.isString ? S | Q | X : PAIR;
    } else if (value instanceof Callable) {
      return F | X;
    } else if (value instanceof Boolean) {
      return B | N | I | X;
    }
    return value instanceof Picture ? P | X : X;
  }

  boolean fitsPair(Object left, int leftLetters, Object right, int rightLetters) {
    return takesPair
        ? first.fits(left, leftLetters) && second.fits(right, rightLetters)
        : (first.letter & PAIR) != 0 && first.elements.isEmpty();
  }

  /** For an argument that is no pair. */
  boolean fits(Object argument, int letters) {
    return !takesPair && first.fits(argument, letters);
  }

  /** Found on first use, since a run needs few of them. Threads that race find the same. */
  FormImplementation operation() {
    FormImplementation known = operation;
    if (known == null) {
      known = find();
      operation = known;
    }
    return known;
  }

  private FormImplementation find() {
    FormImplementation found = Arithmetic.of(form);
    found = found != null ? found : Slices.of(form);
    found = found != null ? found : Traversals.of(form);
    found = found != null ? found : Combinators.of(form);
    found = found != null ? found : Searches.of(form);
    found = found != null ? found : Texts.of(form);
    found = found != null ? found : Pictures.of(form);
    return Objects.requireNonNull(found, form.name());
  }
}
