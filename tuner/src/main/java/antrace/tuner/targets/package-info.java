/** Internal. The target: the algorithm or program that is being tuned. */
@NullMarked
package antrace.tuner.targets;

import org.jspecify.annotations.NullMarked;
