/** The IntelliJ plugin: it gives the IDE the server, the debugger, a console and the grammars. */
@NullMarked
package tetra.intellij;

import org.jspecify.annotations.NullMarked;
