/** Internal. The searches by name, each with its revision. */
@NullMarked
package antrace.tuner.search.catalog;

import org.jspecify.annotations.NullMarked;
