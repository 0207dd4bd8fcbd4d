package antrace.solver.colony.construction;

import antrace.core.random.Rng;
import antrace.solver.colony.Ant;
import antrace.solver.colony.Colony;
import antrace.solver.colony.Construction;
import java.util.stream.Stream;

/**
 * How the Hybrid Ant System builds tours (Stützle and Linke, sections 3.1 and 4.2). Each ant keeps the best tour that
 * it has had, starting from a random one, and changes a copy by pairs of 2-exchanges that the trails guide.
 */
public final class TourModification implements Construction {
    private final int pairs;
    private final ExchangePair pair;
    private final Rng rng;
    private Ant[] kept = new Ant[0];

    public TourModification(int pairs, ExchangePair pair, Rng rng) {
        this.pairs = pairs;
        this.pair = pair;
        this.rng = rng;
    }

    @Override
    public long build(Colony colony, int number) {
        Ant ant = colony.ants()[number];
        if (kept.length == 0) {
            kept = Stream.generate(() -> new Ant(colony.size()))
                    .limit(colony.ants().length)
                    .toArray(Ant[]::new);
        }
        if (colony.iteration() == 1) {
            rng.permutation(ant.tour);
        } else {
            kept[number].keepIfShorter(ant);
            System.arraycopy(kept[number].tour, 0, ant.tour, 0, ant.tour.length);
            pair.load(ant.tour);
            int[] cuts = new int[pairs * ExchangePair.CUT_CITIES];
            ant.changed = cuts;
            for (int i = 0; i < pairs; i++) {
                pair.apply(cuts, i * ExchangePair.CUT_CITIES);
            }
        }
        return colony.trails().graph.length(ant.tour);
    }
}
