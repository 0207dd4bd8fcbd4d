/** Internal. Finding the cost and the time in what a program prints. Ambiguous output is refused. */
@NullMarked
package antrace.tuner.target.command.reading;

import org.jspecify.annotations.NullMarked;
