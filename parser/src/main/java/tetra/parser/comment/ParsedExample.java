package tetra.parser.comment;

import tetra.parser.model.Example;

/**
 * An example comment with its expression read.
 *
 * @param <T> what a language makes of an expression
 */
public record ParsedExample<T>(Example example, T code) {}
