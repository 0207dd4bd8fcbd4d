/** Internal. Starting threads, and waiting for them. */
@NullMarked
package antrace.core.thread;

import org.jspecify.annotations.NullMarked;
