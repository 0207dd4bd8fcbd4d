/** Internal. The rules that update the pheromone trails after each iteration. */
@NullMarked
package antrace.solver.colony.pheromone;

import org.jspecify.annotations.NullMarked;
