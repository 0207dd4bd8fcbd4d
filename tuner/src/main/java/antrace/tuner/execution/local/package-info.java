/** Internal. Executes runs on the threads of this JVM. */
@NullMarked
package antrace.tuner.execution.local;

import org.jspecify.annotations.NullMarked;
