/** Internal. The options of the searches, as a scenario gives them. */
@NullMarked
package antrace.tuner.search.settings;

import org.jspecify.annotations.NullMarked;
