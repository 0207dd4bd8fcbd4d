/** Internal. A tuning's output files and printed summary, which are made from the store alone. */
@NullMarked
package antrace.tuner.report;

import org.jspecify.annotations.NullMarked;
