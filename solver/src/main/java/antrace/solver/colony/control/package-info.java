/** Internal. Parameter control: the rules that change the parameters of a colony or of its ants during a run. */
@NullMarked
package antrace.solver.colony.control;

import org.jspecify.annotations.NullMarked;
