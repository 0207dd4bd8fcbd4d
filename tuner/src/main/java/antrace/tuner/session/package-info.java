/** Internal. The one loop between a search, its stored log and whoever makes the runs. */
@NullMarked
package antrace.tuner.session;

import org.jspecify.annotations.NullMarked;
