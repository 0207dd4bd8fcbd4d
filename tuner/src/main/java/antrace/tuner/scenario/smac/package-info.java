/** Internal. SMAC's parameter spaces, read into the tree of a YAML scenario. */
@NullMarked
package antrace.tuner.scenario.smac;

import org.jspecify.annotations.NullMarked;
