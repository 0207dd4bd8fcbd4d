/** Internal. Races, which all searches use to compare configurations, and the classic iterated race. */
@NullMarked
package antrace.tuner.search.racing;

import org.jspecify.annotations.NullMarked;
