/** Internal. Where new configurations come from. */
@NullMarked
package antrace.tuner.search.sampling;

import org.jspecify.annotations.NullMarked;
