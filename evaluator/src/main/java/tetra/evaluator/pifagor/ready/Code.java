package tetra.evaluator.pifagor.ready;

import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;

/** An expression with its names resolved, and with every application that is written in it. */
interface Code {
  /** Starts the expression and all its parts, and gives its value or the cell for that. */
  Object start(Body body);

  /** What runs in variables of its own: a function, a handler or a top-level expression. */
  final class Unit {
    /** What a frame calls it. */
    final @Nullable String name;

    final Location definition;

    /** Where its result is reported. */
    final Location place;

    private final Consumer<Unit> translation;
    private @Nullable Code code;

    /** The first variable holds those of the unit around it, and the second any argument. */
    int variables = 2;

    /** The library's calls are not watched, and its recursion is shallow. */
    boolean library;

    Unit(@Nullable String name, Location definition, Location place, Consumer<Unit> translation) {
      this.name = name;
      this.definition = definition;
      this.place = place;
      this.translation = translation;
    }

    void define(Code translated) {
      code = translated;
    }

    /** It is translated when it first runs. */
    Code code() {
      if (code == null) {
        translation.accept(this);
      }
      return Objects.requireNonNull(code);
    }
  }
}
