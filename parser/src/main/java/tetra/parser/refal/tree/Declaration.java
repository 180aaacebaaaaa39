package tetra.parser.refal.tree;

import java.util.List;
import tetra.parser.text.Span;

/** A keyword with the names that it lists, or with the quoted name of a file to include. */
public record Declaration(Span span, Keyword keyword, List<RefalToken> names) {}
