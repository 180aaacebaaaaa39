/**
 * Smile's checked tree: every name is resolved, every term has its type, and every interpretation
 * its operation.
 */
@NullMarked
package tetra.parser.smile.checked;

import org.jspecify.annotations.NullMarked;
