/** Internal. What is recorded of a study. */
@NullMarked
package antrace.tuner.history.study;

import org.jspecify.annotations.NullMarked;
