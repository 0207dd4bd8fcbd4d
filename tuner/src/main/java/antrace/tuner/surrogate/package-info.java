/** Learns from runs how cost depends on the parameters. It serves the guided race and {@code tuner explain}. */
@NullMarked
package antrace.tuner.surrogate;

import org.jspecify.annotations.NullMarked;
