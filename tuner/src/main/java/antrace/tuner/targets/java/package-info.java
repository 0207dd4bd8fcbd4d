/** Internal. Java code as the target, called in the JVM of the tuner. */
@NullMarked
package antrace.tuner.targets.java;

import org.jspecify.annotations.NullMarked;
