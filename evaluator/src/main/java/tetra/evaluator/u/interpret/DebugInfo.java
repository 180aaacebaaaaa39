package tetra.evaluator.u.interpret;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;
import tetra.parser.u.resolve.Step;

/**
 * A function or a statement, as messages and debuggers know it.
 *
 * @param name null for a statement that defines no single name
 * @param level how many functions enclose its variables
 * @param atStart what is in scope before its first step
 */
public record DebugInfo(
    @Nullable String name,
    Location place,
    Step step,
    int level,
    @Nullable VisibleVariables atStart) {}
