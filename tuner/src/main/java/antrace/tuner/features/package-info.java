/** Where the instances' families and features come from. */
@NullMarked
package antrace.tuner.features;

import org.jspecify.annotations.NullMarked;
