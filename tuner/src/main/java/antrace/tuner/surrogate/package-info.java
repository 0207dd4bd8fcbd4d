/**
 * The surrogate models, which learn from runs how cost depends on the parameters.
 *
 * <ul>
 *   <li>{@code Encoding} turns configurations into points, and {@code Responses} turns costs into comparable values.
 *   <li>{@code GaussianProcess} is the guided race's model, and {@code Posterior} is what one fit of it believes.
 *   <li>{@code Regression} is less flexible, but copes with any number of runs. It gives the Gaussian process its trend
 *       in a long tuning, and {@code tuner explain} the parameters' effects.
 *   <li>{@code RiskTree} learns where runs fail or take long, and {@code InstanceWeights} which instances move a mean cost.
 * </ul>
 */
@NullMarked
package antrace.tuner.surrogate;

import org.jspecify.annotations.NullMarked;
