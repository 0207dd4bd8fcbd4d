/** Internal. The one iteration loop that all algorithms share, and the components that it is composed of. */
@NullMarked
package antrace.solver.colony;

import org.jspecify.annotations.NullMarked;
