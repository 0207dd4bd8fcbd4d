/** Internal. What a search is: it is asked for trials and told their results. A search sees no thread, process, SQL or ant. */
@NullMarked
package antrace.tuner.search;

import org.jspecify.annotations.NullMarked;
