package tetra.parser.refal;

/** What the name in a call means. */
public sealed interface Target permits Builtin, UserFunction {}
