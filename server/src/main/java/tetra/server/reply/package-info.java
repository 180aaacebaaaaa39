/** The results of evaluations, as both the command line and the editor report them. */
@NullMarked
package tetra.server.reply;

import org.jspecify.annotations.NullMarked;
