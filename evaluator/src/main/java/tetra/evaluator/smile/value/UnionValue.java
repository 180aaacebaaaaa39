package tetra.evaluator.smile.value;

import tetra.parser.smile.type.Alternative;

/** A value of a union. The payload is never a delay. */
public record UnionValue(Alternative alternative, Object payload) {}
