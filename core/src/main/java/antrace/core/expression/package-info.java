/**
 * Internal. The language of conditions and forbidden clauses: a subset of R that can call only a fixed set of built-in
 * functions.
 */
@NullMarked
package antrace.core.expression;

import org.jspecify.annotations.NullMarked;
