/** Internal. Output helpers: JSON, aligned text tables, and atomic file writes. */
@NullMarked
package antrace.tuner.output;

import org.jspecify.annotations.NullMarked;
