/** Executes runs on other machines: the tuner's side, the worker's side, and the messages between them. */
@NullMarked
package antrace.tuner.execution.remote;

import org.jspecify.annotations.NullMarked;
