/** Internal. The default search, in which a surrogate model proposes the configurations. */
@NullMarked
package antrace.tuner.search.guided;

import org.jspecify.annotations.NullMarked;
