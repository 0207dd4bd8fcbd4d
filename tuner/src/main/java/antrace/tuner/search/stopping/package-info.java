/** Ends any search early: at a cost that is good enough, or on stagnation. */
@NullMarked
package antrace.tuner.search.stopping;

import org.jspecify.annotations.NullMarked;
