/** Internal. The travelling salesman problem with traffic jams that come and go (Melo's thesis, section 5.2.2). */
@NullMarked
package antrace.solver.problem.dynamic;

import org.jspecify.annotations.NullMarked;
