/** Internal. What is recorded of a tuning or a comparison. */
@NullMarked
package antrace.tuner.history;

import org.jspecify.annotations.NullMarked;
