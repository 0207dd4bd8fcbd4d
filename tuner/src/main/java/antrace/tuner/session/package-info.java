/** Internal. The main loop of a tuning, which connects a search, its stored log and the code that makes the runs. */
@NullMarked
package antrace.tuner.session;

import org.jspecify.annotations.NullMarked;
