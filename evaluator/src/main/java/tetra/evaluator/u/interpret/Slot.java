package tetra.evaluator.u.interpret;

import tetra.parser.text.Location;

/**
 * Where a variable lives.
 *
 * @param place where a pattern binds it
 * @param level how many functions enclose it
 */
public record Slot(String name, Location place, int level, int index) {}
