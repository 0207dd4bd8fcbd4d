/** Internal. The plain value types in which tunings and studies are recorded. */
@NullMarked
package antrace.tuner.history;

import org.jspecify.annotations.NullMarked;
