/** Internal. Analyses a stored tuning, independently of how the results are presented. */
@NullMarked
package antrace.tuner.analysis;

import org.jspecify.annotations.NullMarked;
