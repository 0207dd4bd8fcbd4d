/** Internal. Starting other programs without a shell, reading their output, measuring them and stopping them. */
@NullMarked
package antrace.tuner.execution.process;

import org.jspecify.annotations.NullMarked;
