/** Internal. Finding and downloading TSPLIB instances by name. */
@NullMarked
package antrace.tuner.target.builtin.tsplib;

import org.jspecify.annotations.NullMarked;
