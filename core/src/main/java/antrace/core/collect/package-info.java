/** Short forms of the commonest operations on lists. */
@NullMarked
package antrace.core.collect;

import org.jspecify.annotations.NullMarked;
