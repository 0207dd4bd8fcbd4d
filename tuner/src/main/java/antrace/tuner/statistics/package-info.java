/**
 * Internal. Statistical tests on cost matrices, which have a row for each instance and a column for each configuration.
 */
@NullMarked
package antrace.tuner.statistics;

import org.jspecify.annotations.NullMarked;
