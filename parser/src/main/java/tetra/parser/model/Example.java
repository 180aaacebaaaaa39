package tetra.parser.model;

import org.jspecify.annotations.Nullable;
import tetra.parser.text.Span;

/**
 * An expression whose value the editor shows. {@link Program#snippet} reads it.
 *
 * @param extent the whole comment or statement; the value shows at its end
 * @param expected the stated result after the arrow, if there is one
 * @param inComment true for an example comment, false for a constant or a statement of the program
 */
public record Example(Span extent, Span expression, @Nullable Span expected, boolean inComment) {}
