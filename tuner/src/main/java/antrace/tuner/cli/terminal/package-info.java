/** Internal. What all commands use to print. */
@NullMarked
package antrace.tuner.cli.terminal;

import org.jspecify.annotations.NullMarked;
