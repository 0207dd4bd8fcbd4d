/** Internal. Executes a target's runs, on this machine or on a cluster. */
@NullMarked
package antrace.tuner.execution;

import org.jspecify.annotations.NullMarked;
