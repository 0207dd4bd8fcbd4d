/**
 * Internal. The solver's algorithms as the target. Except for {@code scenario.builtin}, {@code cli.solve} and
 * {@code report.colony}, the rest of the tuner reaches the solver only through this package.
 */
@NullMarked
package antrace.tuner.targets.builtin;

import org.jspecify.annotations.NullMarked;
