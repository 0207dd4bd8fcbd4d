/** Internal. Finding the cost and the time in what a program prints. Ambiguous output is refused. */
@NullMarked
package antrace.tuner.targets.command.reading;

import org.jspecify.annotations.NullMarked;
