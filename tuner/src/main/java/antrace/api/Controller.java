package antrace.api;

import antrace.core.random.Rng;
import antrace.core.space.Configuration;
import antrace.core.space.Parameter;
import antrace.core.space.ParameterSpace;
import antrace.spi.Values;
import antrace.tuner.control.BanditRule;
import antrace.tuner.control.CasteRule;
import antrace.tuner.control.EvolutionRule;
import antrace.tuner.control.FeedbackRule;
import antrace.tuner.control.OnlineRule;
import antrace.tuner.control.Variations;
import antrace.tuner.targets.java.TypedValues;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Adapts the parameters of your own search while it runs. Before each step, ask for values. After the step, tell the
 * reward that it bought, such as the improvement of the best cost.
 *
 * <pre>{@code
 * Controller controller = Controller.of(Controller.Rule.BANDIT, new Space().real("width", 0.001, 1).log("width"), seed);
 * while (running) {
 *     double gain = mutateAndSelect(controller.ask().real("width"));
 *     controller.tell(gain);
 * }
 * }</pre>
 *
 * <p>The same seed and rewards give the same values. A controller is for one thread. Mistakes throw
 * {@link IllegalArgumentException}.
 */
public final class Controller {
    /** How a controller adapts. docs/online-control.md describes each rule and its settings. */
    public enum Rule {
        /** Chooses among a few configurations by the reward that each has lately bought for its work. */
        BANDIT,
        /** Evolves a population of configurations, as HAACO does. */
        EVOLUTION,
        /** Shifts the steps between a few configurations by migration, as multi-caste ACS does. */
        CASTES,
        /** Moves one configuration up or down to keep the success rate within a band, as HAACS does with its signal. */
        FEEDBACK
    }

    private final Supplier<OnlineRule> newRule;
    private final ParameterSpace space;
    private OnlineRule rule;

    private Controller(ParameterSpace space, Supplier<OnlineRule> newRule) {
        this.space = space;
        this.newRule = newRule;
        this.rule = newRule.get();
    }

    /** A controller with the rule's default settings. Its first values are the space's defaults. */
    public static Controller of(Rule rule, Space space, long seed) {
        return create(rule, space, seed, Parameter::defaultValue);
    }

    /**
     * A controller whose first values and settings are {@code tuned}: a trial or a winner of a tuning that has all the
     * parameters of {@link #settings}.
     */
    public static Controller of(Rule rule, Space space, long seed, Values tuned) {
        return create(
                rule, space, seed, p -> tuned.isActive(p.name()) ? p.parse(tuned.text(p.name())) : p.defaultValue());
    }

    /**
     * The space in which to tune a controller offline. It has the parameters of {@code space}, for the first values, and
     * the rule's settings, whose names begin with {@code control_}.
     */
    public static Space settings(Rule rule, Space space) {
        Space all = space;
        for (Parameter<?> setting : ApiErrors.translated(() -> ownSettings(rule, space.read()))) {
            all = all.with(setting);
        }
        return all;
    }

    /** The values for the next step. They are the same until {@link #tell} is called. */
    public Values ask() {
        return new TypedValues(space.names(), rule.current().values());
    }

    /** Reports the reward of a step that took one unit of work. Higher is better, and 0 means that the step gained nothing. */
    public void tell(double reward) {
        tell(reward, 1);
    }

    /** Reports the reward of a step, and the work that the step took in any unit, such as evaluations. */
    public void tell(double reward, double work) {
        if (!Double.isFinite(reward) || !Double.isFinite(work) || work <= 0) {
            throw new IllegalArgumentException("The reward is " + reward + " and the work " + work
                    + ". Both must be finite, and the work above 0.");
        }
        rule.tell(reward, work);
    }

    /** Forgets what the rewards have taught, and returns to the first values. Call this when the problem has changed. */
    public void reset() {
        rule = newRule.get();
    }

    private static Controller create(Rule rule, Space declared, long seed, Function<Parameter<?>, Object> valueOf) {
        return ApiErrors.translated(() -> {
            ParameterSpace space = declared.read();
            Variations variations = new Variations(
                    space, space.defaultsWith(space.configure(valueOf).values()), new Rng(seed));
            Configuration settings =
                    new ParameterSpace("the controller", ownSettings(rule, space), List.of()).configure(valueOf);
            return new Controller(space, () -> switch (rule) {
                case BANDIT -> new BanditRule(variations, settings);
                case EVOLUTION -> new EvolutionRule(variations, settings);
                case CASTES -> new CasteRule(variations, settings);
                case FEEDBACK -> new FeedbackRule(variations, settings);
            });
        });
    }

    private static List<Parameter<?>> ownSettings(Rule rule, ParameterSpace space) {
        return switch (rule) {
            case BANDIT -> BanditRule.SETTINGS;
            case EVOLUTION -> EvolutionRule.SETTINGS;
            case CASTES -> CasteRule.SETTINGS;
            case FEEDBACK -> FeedbackRule.settings(space);
        };
    }
}
