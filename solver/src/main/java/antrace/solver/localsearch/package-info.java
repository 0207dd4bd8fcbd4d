/** Internal. Local search on tours: 2-opt, 2.5-opt and 3-opt. */
@NullMarked
package antrace.solver.localsearch;

import org.jspecify.annotations.NullMarked;
