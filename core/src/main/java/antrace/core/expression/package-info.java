/** Internal. The language of conditions and forbidden clauses: a subset of R that can call only its own arithmetic. */
@NullMarked
package antrace.core.expression;

import org.jspecify.annotations.NullMarked;
