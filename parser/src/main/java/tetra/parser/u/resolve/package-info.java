/** Finds what each name of U means, in one statement and across included files. */
@NullMarked
package tetra.parser.u.resolve;

import org.jspecify.annotations.NullMarked;
