package tetra.evaluator.u.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables that are in scope, for a debugger. */
record Visible(List<Slot> slots, @Nullable Visible outer) {}
