/** {@code tuner explain}: which of the winner's changes improve on the default, and which parameters matter. */
@NullMarked
package antrace.tuner.explain;

import org.jspecify.annotations.NullMarked;
