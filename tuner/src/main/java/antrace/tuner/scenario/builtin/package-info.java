/** Internal. The checks of a study that need to know the built-in algorithms. */
@NullMarked
package antrace.tuner.scenario.builtin;

import org.jspecify.annotations.NullMarked;
