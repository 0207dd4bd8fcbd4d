/** Internal. The programs behind the figures of docs/benchmarks.md, which the scripts in benchmarks/ run. */
@NullMarked
package antrace.benchmarks;

import org.jspecify.annotations.NullMarked;
