/**
 * The supported API of the ant colony solvers. Start with {@link antrace.aco.Solver}. docs/solver-api.md is its manual.
 */
@NullMarked
package antrace.aco;

import org.jspecify.annotations.NullMarked;
