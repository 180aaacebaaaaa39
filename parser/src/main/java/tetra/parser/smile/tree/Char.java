package tetra.parser.smile.tree;

/** A character value. */
public record Char(int codePoint) {}
