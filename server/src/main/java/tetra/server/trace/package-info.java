/** Traces one run, and writes its calls as text, as JSON, or as a page that needs nothing else. */
@NullMarked
package tetra.server.trace;

import org.jspecify.annotations.NullMarked;
