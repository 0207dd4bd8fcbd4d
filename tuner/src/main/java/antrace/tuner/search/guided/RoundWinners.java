package antrace.tuner.search.guided;

import antrace.core.space.Configuration;
import antrace.tuner.history.Case;
import antrace.tuner.search.racing.RaceRanking;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A safeguard that needs no model: the configuration with a round's lowest cost runs again in a later round (a
 * rematch). Without noise, this keeps the best configuration that ever ran, even at a narrow optimum that the model
 * cannot represent. With noise, it wastes one run in each round.
 */
final class RoundWinners {
    // The share of rematches that the winners must win. By chance alone, they would win a much smaller share.
    private static final double CONVINCING_SHARE = 0.3;

    private final RaceRanking ranking;
    private final Set<Configuration> awaitingRematch = new LinkedHashSet<>();
    private final Set<Configuration> inRematch = new LinkedHashSet<>();
    private int rematches;
    private int rematchesWon;

    RoundWinners(RaceRanking ranking) {
        this.ranking = ranking;
    }

    /** Notes the winner among the survivors of a round on these cases. */
    void add(List<Configuration> survivors, List<Case> cases) {
        List<Configuration> complete = survivors.stream()
                .filter(entrant -> ranking.history().hasAll(entrant, cases))
                .toList();
        if (complete.isEmpty()) {
            return;
        }
        Configuration winner = ranking.onCases(complete, cases).get(0);
        if (complete.stream().anyMatch(inRematch::contains)) {
            rematches++;
            rematchesWon += inRematch.contains(winner) ? 1 : 0;
            complete.forEach(inRematch::remove);
        }
        awaitingRematch.add(winner);
    }

    /** The configurations that have won a round since the last call. The caller puts them all into one round. */
    List<Configuration> takeForRematch() {
        List<Configuration> winners = List.copyOf(awaitingRematch);
        inRematch.addAll(winners);
        awaitingRematch.clear();
        return winners;
    }

    /** A recent winner, if winners have won their rematches too often for that to be luck. */
    Stream<Configuration> proven() {
        return (rematchesWon > 0 && rematchesWon >= CONVINCING_SHARE * rematches)
                ? Stream.concat(awaitingRematch.stream(), inRematch.stream()).limit(1)
                : Stream.empty();
    }
}
