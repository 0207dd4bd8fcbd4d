/** Internal. Samples new configurations: uniformly, from a Sobol sequence, or around an elite. */
@NullMarked
package antrace.tuner.search.sampling;

import org.jspecify.annotations.NullMarked;
