/** Internal. A run and its result. */
@NullMarked
package antrace.tuner.run;

import org.jspecify.annotations.NullMarked;
