package antrace.solver.catalog;

import antrace.solver.colony.ColonyExchange;
import antrace.solver.colony.ColonyParts;
import antrace.solver.colony.Construction;
import antrace.solver.colony.Control;
import antrace.solver.colony.RunPlan;
import antrace.solver.colony.TrailUpdate;
import antrace.solver.colony.Trails;
import antrace.solver.colony.construction.FocusedSearch;
import antrace.solver.colony.construction.ProportionalConstruction;
import antrace.solver.colony.control.DontLookBitCarryOver;
import antrace.solver.localsearch.LocalSearch;
import antrace.solver.localsearch.Neighbourhood;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Assembles a colony that builds tours. The settings start from the common parameters, and each algorithm overrides or
 * adds what it needs.
 */
final class ColonyBuilder {
    private final RunSetup run;
    private final Trails trails;
    private final TrailUpdate update;
    private final List<Control> controls = new ArrayList<>();
    private int ants;
    private double xi;
    private boolean sharedExponents = true;
    private boolean restartsOnChange;
    private Optional<Construction> construction = Optional.empty();
    private Optional<FocusedSearch> focus = Optional.empty();
    private Optional<RunPlan.Opening> opening = Optional.empty();
    private Supplier<LocalSearch> localSearch;

    ColonyBuilder(RunSetup run, Trails trails, TrailUpdate update) {
        this.run = run;
        this.trails = trails;
        this.update = update;
        this.ants = run.get(CommonParameters.ANTS);
        this.restartsOnChange = run.get(CommonParameters.ON_CHANGE).equals("restart");
        Neighbourhood moves = Neighbourhood.labelled(run.get(CommonParameters.LOCAL_SEARCH));
        long seed = run.rng().nextLong();
        this.localSearch = () -> {
            int neighbours = run.get(CommonParameters.LS_NEIGHBOURS);
            boolean dontLookBits = run.get(CommonParameters.DONT_LOOK_BITS);
            return focus.isPresent()
                    ? moves.repairingSearch(trails.graph(), neighbours, dontLookBits, seed)
                    : moves.search(trails.graph(), neighbours, dontLookBits, seed);
        };
    }

    RunSetup run() {
        return run;
    }

    Trails trails() {
        return trails;
    }

    ColonyBuilder ants(int count) {
        ants = count;
        return this;
    }

    /** Makes room for a control that lets up to this many ants build. */
    ColonyBuilder atLeastAnts(int count) {
        return ants(Math.max(ants, count));
    }

    /** Turns on ACS's local trail update, with the given rate ξ. */
    ColonyBuilder withLocalEvaporation(double rate) {
        xi = rate;
        return this;
    }

    /** Allows each ant its own α and β. Must be called before adding a control that sets them per ant. */
    ColonyBuilder withOwnExponents() {
        sharedExponents = false;
        return this;
    }

    ColonyBuilder restartingOnChange() {
        restartsOnChange = true;
        return this;
    }

    ColonyBuilder withConstruction(Construction other) {
        construction = Optional.of(other);
        return this;
    }

    ColonyBuilder withFocus(FocusedSearch on) {
        focus = Optional.of(on);
        return with(on);
    }

    ColonyBuilder withLocalSearch(Supplier<LocalSearch> other) {
        localSearch = other;
        return this;
    }

    ColonyBuilder withOpening(RunPlan.Opening first) {
        opening = Optional.of(first);
        return this;
    }

    /** Adds a control. Controls run in the order in which they were added. */
    ColonyBuilder with(Control control) {
        controls.add(control);
        return this;
    }

    ColonyParts parts() {
        if (construction.isEmpty()
                && focus.isEmpty()
                && run.isActive(CommonParameters.LS_START)
                && run.get(CommonParameters.LS_START).equals("new-edges")) {
            with(new DontLookBitCarryOver(run.size()));
        }
        return new ColonyParts(
                ants,
                run.parameters(xi),
                trails,
                construction.orElseGet(() -> new ProportionalConstruction(trails, sharedExponents, focus, run.rng())),
                localSearch,
                run.get(CommonParameters.LS_ANTS),
                update,
                List.copyOf(controls),
                // Only ants that build tours from the trails have use for an initial tour.
                construction.isEmpty()
                        && !run.get(CommonParameters.INITIAL_TOUR).equals("none"),
                restartsOnChange);
    }

    RunPlan plan() {
        return new RunPlan(List.of(parts()), ColonyExchange.NONE, opening);
    }
}
