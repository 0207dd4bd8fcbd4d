/** Internal. Typed parameters, the spaces they span, and the configurations in them. */
@NullMarked
package antrace.core.space;

import org.jspecify.annotations.NullMarked;
