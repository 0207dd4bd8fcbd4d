/** Internal. The report and the figures of one run of an ant colony. */
@NullMarked
package antrace.tuner.report.colony;

import org.jspecify.annotations.NullMarked;
