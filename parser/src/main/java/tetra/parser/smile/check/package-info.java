/** Resolves names and checks types, which turns the syntax tree into the checked tree. */
@NullMarked
package tetra.parser.smile.check;

import org.jspecify.annotations.NullMarked;
