/** The supported API for the code that is tuned: the interface that it implements, and the values that it receives. */
@NullMarked
package antrace.spi;

import org.jspecify.annotations.NullMarked;
