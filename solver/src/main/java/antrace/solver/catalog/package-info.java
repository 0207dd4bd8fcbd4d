/** Internal. The named algorithms, each defined by its parameter space and the components that it combines. */
@NullMarked
package antrace.solver.catalog;

import org.jspecify.annotations.NullMarked;
