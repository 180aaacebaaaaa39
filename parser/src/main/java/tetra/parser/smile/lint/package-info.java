/** Warnings of sure mistakes in Smile code that has no errors. */
@NullMarked
package tetra.parser.smile.lint;

import org.jspecify.annotations.NullMarked;
