/** A Slurm allocation as a cluster: one job step on each node, which makes all that node's runs. */
@NullMarked
package antrace.tuner.execution.slurm;

import org.jspecify.annotations.NullMarked;
