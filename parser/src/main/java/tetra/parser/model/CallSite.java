package tetra.parser.model;

/**
 * An application, for signature help.
 *
 * @param argument the index of the argument's element that the cursor is in
 */
public record CallSite(Symbol callee, int argument) {}
