package tetra.parser.refal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/**
 * A rewriting rule.
 *
 * @param span without the semicolon
 * @param result what follows {@code =}, or else what the block is applied to
 */
public record Sentence(
    Span span,
    Expression pattern,
    List<Condition> conditions,
    Expression result,
    @Nullable Body block) {}
