package tetra.evaluator.refal;

import java.util.List;
import tetra.parser.refal.syntax.Alphabet;

/** Refal that only interprets, and Refal that compiles every function at its first call. */
final class Tiers {
  static final Refal INTERPRETED = new Refal(Alphabet.UNICODE, Integer.MAX_VALUE);
  static final Refal COMPILED = new Refal(Alphabet.UNICODE, 0);
  static final List<Refal> BOTH = List.of(INTERPRETED, COMPILED);

  private Tiers() {}
}
