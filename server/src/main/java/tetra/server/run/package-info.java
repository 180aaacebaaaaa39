/** Runs a program with its effects, for the command line, the editor and the debugger alike. */
@NullMarked
package tetra.server.run;

import org.jspecify.annotations.NullMarked;
