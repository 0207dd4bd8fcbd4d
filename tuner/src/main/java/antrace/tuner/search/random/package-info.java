/** Internal. Random search, the baseline. */
@NullMarked
package antrace.tuner.search.random;

import org.jspecify.annotations.NullMarked;
