/** Internal. irace's files, read into the tree of a YAML scenario. docs/irace.md says what becomes of each part. */
@NullMarked
package antrace.tuner.scenario.peers;

import org.jspecify.annotations.NullMarked;
