package tetra.evaluator.u.runtime;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Location;
import tetra.parser.u.Step;

/**
 * A function or a statement, as messages and debuggers know it.
 *
 * @param name null for a statement that defines no single name
 * @param level how many functions enclose its variables
 * @param atStart what is in scope before its first step
 */
record Routine(
    @Nullable String name, Location place, Step step, int level, @Nullable Visible atStart) {}
