package antrace.benchmarks;

import antrace.spi.Objective;
import antrace.spi.Trial;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * A noisy quadratic function of x1 to x30 that does almost no work, so that a tuning's time is the tuner's own. On the
 * instance "sleep", each run also sleeps for 50 to 150 ms, and the seconds from the first run's start to the last run's
 * end are printed on standard error when the JVM exits.
 */
public final class IdleObjective implements Objective {
    private static final AtomicLong FIRST_START = new AtomicLong();
    private static final AtomicLong LAST_END = new AtomicLong();

    @Override
    public double cost(Trial trial) {
        double cost = 100;
        for (int i = 1; i <= 30; i++) {
            cost += 50.0 / i * Math.pow(trial.real("x" + i) - (i % 7 + 1) / 8.0, 2);
        }
        SplittableRandom rng = new SplittableRandom(trial.seed() ^ Double.doubleToLongBits(cost));
        if (trial.instance().equals("sleep")) {
            sleep(50_000_000 + rng.nextInt(100_000_000));
        }
        return cost + rng.nextGaussian();
    }

    private static void sleep(long nanos) {
        if (FIRST_START.compareAndSet(0, System.currentTimeMillis())) {
            Runtime.getRuntime()
                    .addShutdownHook(
                            new Thread(() -> System.err.println((LAST_END.get() - FIRST_START.get()) / 1000.0)));
        }
        LockSupport.parkNanos(nanos);
        LAST_END.set(System.currentTimeMillis());
    }
}
