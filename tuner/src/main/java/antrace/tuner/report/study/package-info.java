/** Internal. A study's output files and printed verdict, which are made from the stores alone. */
@NullMarked
package antrace.tuner.report.study;

import org.jspecify.annotations.NullMarked;
