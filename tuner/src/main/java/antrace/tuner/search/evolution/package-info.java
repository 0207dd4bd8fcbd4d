/** Internal. The genetic search. */
@NullMarked
package antrace.tuner.search.evolution;

import org.jspecify.annotations.NullMarked;
