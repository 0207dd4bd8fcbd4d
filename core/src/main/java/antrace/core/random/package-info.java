/** Internal. Random numbers that depend on a seed alone. */
@NullMarked
package antrace.core.random;

import org.jspecify.annotations.NullMarked;
