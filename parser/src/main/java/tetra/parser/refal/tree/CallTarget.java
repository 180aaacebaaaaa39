package tetra.parser.refal.tree;

/** What the name in a call means: a built-in or a function of the program. */
public interface CallTarget {}
