/** Refal's modules, names and warnings, and what an editor shows of them. */
@NullMarked
package tetra.parser.refal;

import org.jspecify.annotations.NullMarked;
