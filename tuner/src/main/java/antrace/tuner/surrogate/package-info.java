/**
 * The surrogate model, which learns from runs how cost depends on the parameters. The guided race and
 * {@code tuner explain} use it.
 */
@NullMarked
package antrace.tuner.surrogate;

import org.jspecify.annotations.NullMarked;
