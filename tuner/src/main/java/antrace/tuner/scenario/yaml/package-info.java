/** Internal. Scenario files, read and checked in full before any run. docs/scenario.md is their reference. */
@NullMarked
package antrace.tuner.scenario.yaml;

import org.jspecify.annotations.NullMarked;
