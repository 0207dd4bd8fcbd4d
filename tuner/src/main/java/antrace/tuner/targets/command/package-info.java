/** Internal. A program as the target, started once for each run. */
@NullMarked
package antrace.tuner.targets.command;

import org.jspecify.annotations.NullMarked;
