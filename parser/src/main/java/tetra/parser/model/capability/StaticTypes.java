package tetra.parser.model.capability;

import java.util.Optional;
import tetra.parser.model.Capability;
import tetra.parser.model.FileModel;
import tetra.parser.model.ResolvedOverload;

/** A {@link FileModel} of a typed language. Signatures tell its overloads apart, not ranks. */
public interface StaticTypes extends Capability {
  /** The overload to which the call of the name under the cursor resolves. */
  Optional<ResolvedOverload> overloadAt(int offset);
}
