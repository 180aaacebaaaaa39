/**
 * What every language tells the rest of Tetra about a program. All of it is immutable to its users
 * and safe to read from several threads.
 */
@NullMarked
package tetra.parser.model;

import org.jspecify.annotations.NullMarked;
