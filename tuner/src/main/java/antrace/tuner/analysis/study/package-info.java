/**
 * Internal. Analyses a stored study, independently of how the results are presented. docs/studies.md gives the methods.
 */
@NullMarked
package antrace.tuner.analysis.study;

import org.jspecify.annotations.NullMarked;
