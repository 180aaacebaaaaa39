package tetra.evaluator;

import java.util.Optional;
import tetra.evaluator.result.Value;
import tetra.parser.model.Capability;

/** A {@link Language} some of whose values are pictures. */
public interface Pictures extends Capability {
  /** A {@link Value} of such a language. */
  interface Drawable extends Capability {
    /** Its look, if it is a picture. */
    Optional<Illustration> illustration();
  }
}
