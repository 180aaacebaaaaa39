package tetra.parser.refal.tree;

import java.util.List;
import tetra.parser.text.Span;

/** An {@code $EXTERN} declaration. */
public record Externs(Span span, List<RefalToken> names) {}
