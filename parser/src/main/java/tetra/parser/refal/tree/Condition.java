package tetra.parser.refal.tree;

/** {@code , result : pattern}. */
public record Condition(Expression result, Expression pattern) {}
