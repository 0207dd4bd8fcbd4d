/** Internal. The search strategies that a user can name, each with its current revision. */
@NullMarked
package antrace.tuner.search.catalog;

import org.jspecify.annotations.NullMarked;
