/** {@code tuner serve}: ask and tell in JSON lines, for any language. */
@NullMarked
package antrace.tuner.cli.serve;

import org.jspecify.annotations.NullMarked;
