package tetra.parser.refal.tree;

import java.util.List;
import tetra.parser.text.Span;

/** The sentences of a function or a block. The span includes the braces. */
public record Body(Span span, List<Sentence> sentences) {}
