/** Internal. The node placement problem on a bidirectional Manhattan street network (Melo's thesis, section 3.2). */
@NullMarked
package antrace.solver.problem.placement;

import org.jspecify.annotations.NullMarked;
