package antrace.benchmarks;

import antrace.spi.Objective;
import antrace.spi.Trial;
import java.util.SplittableRandom;
import java.util.concurrent.locks.LockSupport;

/**
 * A noisy quadratic function of x1 to x30 that does almost no work, so that a tuning's time is the tuner's own. On the
 * instance "sleep", each run also sleeps for 50 to 150 ms.
 */
public final class IdleObjective implements Objective {
    @Override
    public double cost(Trial trial) {
        double cost = 100;
        for (int i = 1; i <= 30; i++) {
            cost += 50.0 / i * Math.pow(trial.real("x" + i) - (i % 7 + 1) / 8.0, 2);
        }
        SplittableRandom rng = new SplittableRandom(trial.seed() ^ Double.doubleToLongBits(cost));
        if (trial.instance().equals("sleep")) {
            LockSupport.parkNanos(50_000_000 + rng.nextInt(100_000_000));
        }
        return cost + rng.nextGaussian();
    }
}
