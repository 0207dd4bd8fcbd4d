package antrace.spark;

import antrace.core.thread.Threads;
import antrace.tuner.cli.Main;
import antrace.tuner.cli.SparkSubmission;
import java.io.IOException;

/** What spark-submit starts: the {@code tuner} command, with Spark as its default executor. */
public final class SparkMain {
    private static final int ORPHANED = 137;

    private SparkMain() {}

    public static void main(String[] arguments) {
        System.setProperty(SparkSubmission.CLUSTER, SparkCluster.class.getName());
        if (System.getenv(SparkSubmission.LEASH) != null) {
            Threads.start("antrace-leash", SparkMain::endWithTheCommand);
        }
        Main.main(arguments);
    }

    /** A kill of the command that the user started must free the output folder, as it does for a local tuning. */
    private static void endWithTheCommand() {
        try {
            System.in.transferTo(java.io.OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken pipe says the same.
        }
        System.exit(ORPHANED);
    }
}
