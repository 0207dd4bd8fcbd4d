/** Internal. The target: the algorithm or program that is being tuned. */
@NullMarked
package antrace.tuner.target;

import org.jspecify.annotations.NullMarked;
