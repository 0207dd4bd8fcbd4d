/** Internal. What a scenario or a study's arm asks for, as plain records. Every input builds them, and the store keeps them. */
@NullMarked
package antrace.tuner.spec;

import org.jspecify.annotations.NullMarked;
