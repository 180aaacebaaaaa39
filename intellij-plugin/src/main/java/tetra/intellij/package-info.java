/** The IntelliJ plugin: it gives LSP4IJ the server, and the TextMate plugin the grammars. */
@NullMarked
package tetra.intellij;

import org.jspecify.annotations.NullMarked;
