/** Internal. One launch of a tuning, from opening its output folder to writing its reports. */
@NullMarked
package antrace.tuner.tuning;

import org.jspecify.annotations.NullMarked;
