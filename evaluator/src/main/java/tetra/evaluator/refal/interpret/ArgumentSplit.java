package tetra.evaluator.refal.interpret;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.refal.value.Sequence;

/**
 * How the pieces of an argument fall into the parts of a format.
 *
 * @param guesses the pieces whose values must turn out to be single terms
 */
public record ArgumentSplit(List<List<Piece>> parts, List<Piece> guesses) {
  /** Null if the argument has to be built and split. */
  public static @Nullable ArgumentSplit of(List<Piece> argument, ArgumentFormat format) {
    if (format.open() && format.terms() == 0) {
      return new ArgumentSplit(List.of(List.copyOf(argument)), List.of());
    }
    Deque<Piece> rest = new ArrayDeque<>(argument);
    ArgumentSplit fit = new ArgumentSplit(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < format.terms(); i++) {
      Piece term = takeTerm(rest, i < format.leading());
      if (term == null) {
        return null;
      }
      if (!term.isTerm()) {
        fit.guesses.add(term);
      }
      fit.parts.add(Math.min(i, format.leading()), List.of(term));
    }
    if (format.open()) {
      fit.parts.add(format.leading(), List.copyOf(rest));
    }
    return format.open() || rest.isEmpty() ? fit : null;
  }

  private static @Nullable Piece takeTerm(Deque<Piece> pieces, boolean first) {
    Piece piece = first ? pieces.pollFirst() : pieces.pollLast();
    if (!(piece instanceof Piece.Constant constant && constant.value() instanceof Sequence terms)) {
      return piece instanceof Piece.Range ? null : piece;
    }
    if (first) {
      pieces.addFirst(new Piece.Constant(terms.rest(1)));
    } else {
      pieces.addLast(new Piece.Constant(terms.slice(0, terms.size - 1)));
    }
    return new Piece.Constant(terms.get(first ? 0 : terms.size - 1));
  }
}
