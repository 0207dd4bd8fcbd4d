/** Internal. Scenarios and studies as typed values that are checked and ready to run, whichever format they came in. */
@NullMarked
package antrace.tuner.scenario;

import org.jspecify.annotations.NullMarked;
