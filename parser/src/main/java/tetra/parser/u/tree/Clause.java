package tetra.parser.u.tree;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/**
 * A clause as it is written, before its missing parts are filled in.
 *
 * @param extent all the text between its separators
 * @param arrow its {@code ::}
 */
public record Clause(
    Span extent,
    @Nullable Pattern pattern,
    @Nullable Expr guard,
    Span arrow,
    @Nullable Expr body) {}
