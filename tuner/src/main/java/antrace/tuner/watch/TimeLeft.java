package antrace.tuner.watch;

import antrace.tuner.run.Phase;
import antrace.tuner.spec.Budget;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;

/** Estimates the time that a running phase and any test after it still need, from its pace since this estimator first saw it. */
final class TimeLeft {
    /** A moment of a launch's phase, with the share of the phase that was done. */
    private record Sighting(int launches, Phase phase, Budget total, double share, Instant at) {}

    private Optional<Sighting> first = Optional.empty();

    /** The seconds left. Empty until the phase has been seen to advance. */
    OptionalDouble seconds(FolderState state, Instant now) {
        FolderState.Progress progress = state.progress();
        int launches = state.stored().launches().size();
        // The training of a first launch began with that launch, so its pace is known at the first look.
        boolean isFromStart = launches == 1 && progress.phase() == Phase.TRAIN;
        Instant since =
                isFromStart ? Instant.parse(state.stored().launches().get(0).started()) : now;
        Sighting fresh =
                new Sighting(launches, progress.phase(), progress.total(), isFromStart ? 0 : progress.share(), since);
        Sighting start = first.filter(seen -> seen.launches == launches && seen.phase == progress.phase())
                .filter(seen -> seen.total.equals(progress.total()) && seen.share <= progress.share())
                .orElse(fresh);
        first = Optional.of(start);
        double elapsed = (double) Duration.between(start.at, now).toMillis() / 1000;
        return (progress.share() > start.share && elapsed > 0)
                ? OptionalDouble.of(elapsed
                        * (1 - progress.share() + state.testAhead().orElse(0))
                        / (progress.share() - start.share))
                : OptionalDouble.empty();
    }
}
