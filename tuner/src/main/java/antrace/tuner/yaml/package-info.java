/** Internal. YAML as a tree in which each node knows its place in the file, and each scalar is still text. */
@NullMarked
package antrace.tuner.yaml;

import org.jspecify.annotations.NullMarked;
