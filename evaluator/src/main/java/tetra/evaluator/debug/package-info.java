/**
 * What a language tells a debugger. Start at {@link tetra.evaluator.debug.Tracer}. A program is
 * traced only if it was loaded by {@link tetra.evaluator.Language#trace}, so a language can prepare
 * separate, slower code for it, and other runs pay nothing.
 */
@NullMarked
package tetra.evaluator.debug;

import org.jspecify.annotations.NullMarked;
