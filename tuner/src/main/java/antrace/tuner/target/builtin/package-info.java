/** Internal. The solver's algorithms as the target. The rest of the tuner reaches the solver through this package. */
@NullMarked
package antrace.tuner.target.builtin;

import org.jspecify.annotations.NullMarked;
