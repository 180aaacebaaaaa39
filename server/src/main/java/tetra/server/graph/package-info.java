/** Dataflow graphs and parallelism profiles, for the command line and the editor alike. */
@NullMarked
package tetra.server.graph;

import org.jspecify.annotations.NullMarked;
