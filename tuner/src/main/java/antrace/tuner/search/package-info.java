/**
 * Internal. The interface of a search, which is asked for trials and told their results. A search knows nothing of
 * threads, processes, SQL or ant colony solvers.
 */
@NullMarked
package antrace.tuner.search;

import org.jspecify.annotations.NullMarked;
