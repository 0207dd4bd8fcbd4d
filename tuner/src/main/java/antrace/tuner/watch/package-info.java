/** Follows an output folder while a tuning or a study runs, and serves its report to a browser on this machine. */
@NullMarked
package antrace.tuner.watch;

import org.jspecify.annotations.NullMarked;
