package antrace.tuner.search.portfolio;

import antrace.tuner.selection.Rule;

/** A rule that divides the training instances, with the reason to think that they need different configurations. */
record Grouping(Rule rule, Basis basis) {
    static final Grouping NONE = new Grouping(Rule.Leaf.FIRST, Basis.NAMES);

    enum Basis {
        /** Only the user's names of the families. */
        NAMES,
        /** The runs have shown that the instances prefer different parameters. */
        PREFERENCES,
        /** A few instances make up most of the mean cost. */
        COSTS
    }

    boolean hasSeveral() {
        return rule instanceof Rule.Branch;
    }

    boolean isUneven() {
        return basis == Basis.COSTS;
    }
}
