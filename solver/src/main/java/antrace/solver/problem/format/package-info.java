/** Internal. Files: TSPLIB instances and tours, plain coordinate lists, and traffic matrices. */
@NullMarked
package antrace.solver.problem.format;

import org.jspecify.annotations.NullMarked;
