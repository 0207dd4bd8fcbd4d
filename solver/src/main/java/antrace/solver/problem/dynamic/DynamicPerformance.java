package antrace.solver.problem.dynamic;

import java.util.OptionalDouble;

/** The measures of a run on a dynamic problem (Melo's thesis, equations 2.14 to 2.16), in whole-number lengths. */
public final class DynamicPerformance {
    private long tours;
    private double allLengths;
    private double bestLengths;
    private long lastBest;
    private long peaks;
    private double peakLengths;
    private boolean peakDue;

    /** Counts a new tour. {@code best} is the best length since the last change, this tour included. */
    public void count(long length, long best) {
        tours++;
        allLengths += (double) length;
        bestLengths += (double) best;
        lastBest = best;
    }

    /** Corrects the best length that was counted with the last tour. */
    public void reviseLast(long best) {
        bestLengths += (double) (best - lastBest);
        lastBest = best;
    }

    /** Records a change of environment. {@code best} is the best length in the environment that ends. */
    public void change(long best) {
        endIteration(best);
        peakDue = true;
    }

    public void endIteration(long best) {
        if (peakDue) {
            peaks++;
            peakLengths += (double) best;
            peakDue = false;
        }
    }

    /** The mean over all tours of the best length since the last change. */
    public double offline() {
        return bestLengths / (double) tours;
    }

    /** The mean length of all tours. */
    public double online() {
        return allLengths / (double) tours;
    }

    /** The mean over the changes of the best length at the end of the iteration that follows. */
    public OptionalDouble averagePeak() {
        return peaks == 0 ? OptionalDouble.empty() : OptionalDouble.of(peakLengths / (double) peaks);
    }
}
