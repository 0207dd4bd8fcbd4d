/** Internal. How an ant gets its solution: city by city from the trails, or by changing an earlier tour. */
@NullMarked
package antrace.solver.colony.construction;

import org.jspecify.annotations.NullMarked;
