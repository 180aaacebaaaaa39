/**
 * What every language needs around its ANTLR grammar: input, bracket repair and error reporting.
 */
@NullMarked
package tetra.parser.syntax;

import org.jspecify.annotations.NullMarked;
