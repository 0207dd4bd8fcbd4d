/** Internal. Reading text as people save it, and saying where it is wrong. */
@NullMarked
package antrace.core.text;

import org.jspecify.annotations.NullMarked;
