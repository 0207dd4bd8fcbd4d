/** Runs on other machines: the tuner's side, the worker's side, and what passes between them. */
@NullMarked
package antrace.tuner.execution.remote;

import org.jspecify.annotations.NullMarked;
