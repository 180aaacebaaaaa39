package tetra.parser.smile.tree;

import java.util.List;
import tetra.parser.text.Span;

/** A top-level definition. Its own name comes first; a transform has none. */
public record Declaration(Span span, List<Expr.Name> names, Entity entity) {}
