/** Internal. Breeding configurations with the Jenetics engine. It knows nothing of runs or budgets. */
@NullMarked
package antrace.tuner.search.genetics;

import org.jspecify.annotations.NullMarked;
