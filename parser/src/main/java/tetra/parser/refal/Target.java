package tetra.parser.refal;

/** What the name in a call means: a built-in or a function of the program. */
public interface Target {}
