package tetra.server.run;

import java.io.InputStream;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tetra.evaluator.host.Decoding;

/** A run's standard input. The first reader says how it is decoded. */
final class StandardInput {
  private final Function<Decoding, InputStream> opener;
  private @Nullable InterruptibleInput opened;

  StandardInput(Function<Decoding, InputStream> opener) {
    this.opener = opener;
  }

  InterruptibleInput decoded(Decoding decoding) {
    if (opened == null) {
      opened = new InterruptibleInput(opener.apply(decoding));
    }
    return opened;
  }
}
