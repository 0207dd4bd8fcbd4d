/** Internal. The symmetric travelling salesman problem: instances, distances, neighbour lists and generators. */
@NullMarked
package antrace.solver.problem.tsp;

import org.jspecify.annotations.NullMarked;
