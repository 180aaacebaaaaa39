/** Measures Tetra's speed and memory. It runs from the checkout's root. */
@NullMarked
package tetra.bench;

import org.jspecify.annotations.NullMarked;
