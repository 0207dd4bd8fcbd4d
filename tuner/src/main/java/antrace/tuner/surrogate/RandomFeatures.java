package antrace.tuner.surrogate;

import antrace.core.random.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Functions whose sum, with independent standard normal weights, is about a draw from the kernel's prior (Rahimi and
 * Recht, NIPS 2007). Each feature is a product of waves along some of the axes. The prior's constant part is left out,
 * since it does not tell configurations apart.
 */
final class RandomFeatures {
    static final int COUNT = 96;
    private static final int NO_AXIS = -1;

    private record Wave(int axis, double frequency, double phase) {
        double at(double scaled) {
            // A parabolic approximation of sqrt(2) times the sine, which is many times quicker than StrictMath's.
            double turns = frequency * scaled + phase;
            double t = 2 * (turns - Math.floor(turns)) - 1;
            // The factor is the square root of 30, which gives the wave a variance of 1.
            return 5.477 * t * (1 - Math.abs(t));
        }
    }

    private final Kernel kernel;
    private final Wave[][] features = new Wave[COUNT][];
    private final double height;

    RandomFeatures(Kernel kernel, Rng rng) {
        this.kernel = kernel;
        this.height = Math.sqrt(kernel.varyingShare / COUNT);
        // A feature has a wave along each axis with the chance of that axis's relevance, and it has at least one wave.
        double[] chancesOfBeingFirst = new double[kernel.axes()];
        double noneYet = 1;
        for (int axis = 0; axis < kernel.axes(); axis++) {
            chancesOfBeingFirst[axis] = noneYet * kernel.relevances[axis];
            noneYet -= chancesOfBeingFirst[axis];
        }
        Arrays.setAll(
                features, f -> kernel.axes() == 0 ? new Wave[0] : waves(rng.nextWeighted(chancesOfBeingFirst), rng));
    }

    /** The value of each feature at the point. */
    double[] at(double[] point) {
        double[] values = new double[COUNT];
        Arrays.setAll(values, f -> productWithout(NO_AXIS, features[f], point));
        return values;
    }

    Surface weighted(double[] weights) {
        return new Surface() {
            @Override
            public double at(double[] point) {
                return Vectors.dot(RandomFeatures.this.at(point), weights);
            }

            @Override
            public DoubleUnaryOperator along(int axis, double[] point) {
                return weightedAlong(axis, point, weights);
            }
        };
    }

    private Wave[] waves(int firstAxis, Rng rng) {
        List<Wave> waves = new ArrayList<>();
        for (int axis = firstAxis; axis < kernel.axes(); axis++) {
            if (axis == firstAxis || rng.nextDouble() < kernel.relevances[axis]) {
                // The spectral density of 1 / (1 + distance²) is exponential.
                waves.add(new Wave(axis, -StrictMath.log(1 - rng.nextDouble()) / (2 * Math.PI), rng.nextDouble()));
            }
        }
        return waves.toArray(Wave[]::new);
    }

    private DoubleUnaryOperator weightedAlong(int axis, double[] point, double[] weights) {
        List<Wave> waves = new ArrayList<>();
        double[] amplitudes = new double[COUNT];
        for (int f = 0; f < COUNT; f++) {
            for (Wave wave : features[f]) {
                if (wave.axis == axis) {
                    amplitudes[waves.size()] = weights[f] * productWithout(axis, features[f], point);
                    waves.add(wave);
                }
            }
        }
        return x -> {
            double scaled = kernel.scaled(axis, x);
            double sum = 0;
            for (int w = 0; w < waves.size(); w++) {
                sum += amplitudes[w] * waves.get(w).at(scaled);
            }
            return sum;
        };
    }

    /** A feature's value at the point, with the wave along this axis left out. */
    private double productWithout(int axis, Wave[] feature, double[] point) {
        double product = height;
        for (Wave wave : feature) {
            product *= wave.axis == axis ? 1 : wave.at(kernel.scaled(wave.axis, point[wave.axis]));
        }
        return product;
    }
}
