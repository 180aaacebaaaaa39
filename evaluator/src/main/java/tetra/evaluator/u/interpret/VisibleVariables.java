package tetra.evaluator.u.interpret;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The variables that are in scope, for a debugger. */
public record VisibleVariables(List<Slot> slots, @Nullable VisibleVariables outer) {}
