/** Internal. The commands of the solver: solve, evaluate, algorithms and instances. */
@NullMarked
package antrace.tuner.cli.solve;

import org.jspecify.annotations.NullMarked;
