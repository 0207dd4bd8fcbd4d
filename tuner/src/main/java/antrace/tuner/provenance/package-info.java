/** Where a store's results came from: which project made them, and with which build of the solver. */
@NullMarked
package antrace.tuner.provenance;

import org.jspecify.annotations.NullMarked;
