package antrace.spark;

import antrace.core.thread.Threads;
import antrace.tuner.cli.Main;
import antrace.tuner.cli.SparkSubmission;
import java.io.IOException;

/** The main class for spark-submit: the {@code tuner} command, with Spark as its default executor. */
public final class SparkMain {
    private static final int ORPHANED_EXIT_STATUS = 137;

    private SparkMain() {}

    public static void main(String[] arguments) {
        System.setProperty(SparkSubmission.CLUSTER, SparkCluster.class.getName());
        if (System.getenv(SparkSubmission.EXIT_ON_STDIN_CLOSE) != null) {
            Threads.start("antrace-parent-watch", SparkMain::exitWhenParentExits);
        }
        Main.main(arguments);
    }

    /**
     * Exits when the {@code tuner} command that called spark-submit has ended, which closes this JVM's standard input.
     * Killing that command must release the output folder, as it does for a local tuning.
     */
    private static void exitWhenParentExits() {
        try {
            System.in.transferTo(java.io.OutputStream.nullOutputStream());
        } catch (IOException e) {
            // A broken pipe also means that the command has ended.
        }
        System.exit(ORPHANED_EXIT_STATUS);
    }
}
