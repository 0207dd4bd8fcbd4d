/** Internal. Runs a study: first all its tunings, then the test runs, and last the reports. */
@NullMarked
package antrace.tuner.study;

import org.jspecify.annotations.NullMarked;
