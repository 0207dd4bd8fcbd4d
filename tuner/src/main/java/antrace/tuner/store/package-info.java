/**
 * Internal. A tuning's SQLite file, and the output folder that holds the file. docs/stored-format.md describes the
 * tables.
 */
@NullMarked
package antrace.tuner.store;

import org.jspecify.annotations.NullMarked;
