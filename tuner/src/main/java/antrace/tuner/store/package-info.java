/**
 * Internal. A tuning's SQLite file, and the output folder that holds the file. The resources tuning.sql, study.sql and
 * runs.sql define and describe the tables.
 */
@NullMarked
package antrace.tuner.store;

import org.jspecify.annotations.NullMarked;
