/** The search for complementary configurations, on top of any strategy. */
@NullMarked
package antrace.tuner.search.portfolio;

import org.jspecify.annotations.NullMarked;
