/**
 * The surrogate models, which learn from runs how cost depends on the parameters.
 *
 * <ul>
 *   <li>A {@code Surrogate} is fitted to runs, and a {@code Posterior} is what one fit believes.
 *   <li>{@code Encoding} turns configurations into points. {@code RelativeCosts}, {@code RunTimes} and {@code ExactCosts}
 *       turn costs into {@code Responses}.
 *   <li>{@code GaussianProcess} is the guided race's surrogate, with exact or sparse {@code Inference}.
 *   <li>{@code Regression} is less flexible. It gives {@code tuner explain} the parameters' effects, and shows whether a
 *       warm start misleads.
 *   <li>{@code RiskTree} learns where runs fail or take long, and {@code InstanceWeights} which instances move a mean cost.
 * </ul>
 */
@NullMarked
package antrace.tuner.surrogate;

import org.jspecify.annotations.NullMarked;
