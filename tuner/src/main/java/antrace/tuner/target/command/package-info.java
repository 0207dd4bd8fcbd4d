/** Internal. A program as the target, started once for each run. */
@NullMarked
package antrace.tuner.target.command;

import org.jspecify.annotations.NullMarked;
