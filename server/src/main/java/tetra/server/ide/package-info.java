/**
 * The editor's features, one class each, written against the language interfaces and no protocol.
 */
@NullMarked
package tetra.server.ide;

import org.jspecify.annotations.NullMarked;
