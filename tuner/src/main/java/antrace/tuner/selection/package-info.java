/** What is known of instances before any run, and the rules that choose by it. */
@NullMarked
package antrace.tuner.selection;

import org.jspecify.annotations.NullMarked;
