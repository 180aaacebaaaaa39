package tetra.parser.smile.resolve;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/**
 * A place where a name or a sign is written. If it is none of local, global and field, it is
 * predefined or unknown.
 *
 * @param field whether it is a field or a label
 */
public record Mention(
    Span span,
    String text,
    boolean definition,
    @Nullable Local local,
    @Nullable Global global,
    boolean field) {}
