/**
 * Pifagor's syntax tree. Equal-looking nodes can mean different things, so maps key them by
 * identity.
 */
@NullMarked
package tetra.parser.pifagor.tree;

import org.jspecify.annotations.NullMarked;
