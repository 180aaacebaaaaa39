/** Finds what each name of Refal means, in one function and across modules. */
@NullMarked
package tetra.parser.refal.resolve;

import org.jspecify.annotations.NullMarked;
