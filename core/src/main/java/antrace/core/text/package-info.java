/** Internal. Reading users' text files in any common encoding, and reporting errors with their location. */
@NullMarked
package antrace.core.text;

import org.jspecify.annotations.NullMarked;
