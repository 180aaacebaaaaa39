/** Understands U: resolves its names, follows its inclusions and describes it to the editor. */
@NullMarked
package tetra.parser.u;

import org.jspecify.annotations.NullMarked;
