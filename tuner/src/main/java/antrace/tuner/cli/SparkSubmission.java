package antrace.tuner.cli;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import antrace.tuner.cli.terminal.Console;
import antrace.tuner.execution.process.Jvm;
import antrace.tuner.execution.process.ProgramLookup;
import antrace.tuner.execution.remote.Cluster;
import antrace.tuner.output.Failure;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Runs the tuner through spark-submit. Spark is not on the tuner's classpath, so spark-submit runs antrace-spark.jar,
 * which holds the tuner and its Spark backend.
 */
public final class SparkSubmission {
    /**
     * The system property in which antrace-spark.jar names its {@link Cluster} class. That class's constructor takes
     * the URL of Spark's master.
     */
    public static final String CLUSTER = "antrace.cluster";
    /** The environment variable that tells a submitted tuner to exit when its standard input is closed. */
    public static final String EXIT_ON_STDIN_CLOSE = "ANTRACE_SUBMITTED";

    private static final String JAR = "antrace-spark.jar";
    private static final int SECONDS_TO_STOP = 4;
    // The JDK packages that Spark's own launch scripts open with --add-opens.
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.security.action");

    private SparkSubmission() {}

    static boolean isSubmitted() {
        return System.getProperty(CLUSTER) != null;
    }

    static Cluster cluster(String master) {
        try {
            return Class.forName(System.getProperty(CLUSTER))
                    .asSubclass(Cluster.class)
                    .getConstructor(String.class)
                    .newInstance(master);
        } catch (ReflectiveOperationException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        }
    }

    /** Returns the exit status. */
    static int run(Optional<String> master, List<String> arguments, Console console) {
        // The jar is beside tuner.jar in an installation, and in spark/target in a checkout.
        Path home = home();
        Path jar = Stream.of(
                        home.resolve(JAR),
                        home.resolve("../../spark/target/" + JAR).normalize())
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(() -> new Failure("--executor spark needs " + JAR
                        + ", which `mvn package` builds in spark/target. Put it into " + home + "."));
        List<String> command = new ArrayList<>(submit(jar, console));
        master.ifPresent(url -> command.addAll(List.of("--master", url)));
        command.add(jar.toString());
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).inheritIO().redirectInput(ProcessBuilder.Redirect.PIPE);
        builder.environment().put(EXIT_ON_STDIN_CLOSE, "1");
        builder.environment()
                .merge("SPARK_SUBMIT_OPTS", String.join(" ", options(console)), (theirs, ours) -> theirs + " " + ours);
        try {
            return await(builder.start());
        } catch (IOException e) {
            throw new Failure("cannot start " + command.get(0) + ": " + Words.reason(e) + ".", e);
        }
    }

    private static int await(Process submitted) {
        try {
            return submitted.waitFor();
        } catch (InterruptedException e) {
            // Unlike Process.destroy, the handle leaves the child's standard input open, so the child has time to print
            // its result so far.
            submitted.toHandle().destroy();
            submitted
                    .onExit()
                    .completeOnTimeout(submitted, SECONDS_TO_STOP, TimeUnit.SECONDS)
                    .join();
            throw new CancellationException();
        }
    }

    /**
     * The command that starts spark-submit: from the user's Spark installation, or else, in a checkout, from the jars
     * that the spark module was built against.
     */
    private static List<String> submit(Path jar, Console console) {
        Optional<Path> installed = Optional.ofNullable(console.environment().get("SPARK_HOME"))
                .filter(home -> !home.isEmpty())
                .map(Path::of);
        Optional<Path> script = ProgramLookup.lookUp(
                "spark-submit",
                Path.of(""),
                installed
                        .map(home -> home.resolve("bin").toString())
                        .orElse(console.environment().getOrDefault("PATH", "")));
        if (script.isPresent()) {
            // spark-submit appends its own -Xmx, which overrides ours, so the heap size is passed as --driver-memory.
            return Stream.concat(
                            Stream.of(script.get().toString()),
                            options(console).stream()
                                    .filter(option -> option.startsWith("-Xmx"))
                                    .flatMap(option -> Stream.of("--driver-memory", option.substring("-Xmx".length()))))
                    .toList();
        }
        Path jars = installed.orElse(jar.resolveSibling("spark-home")).resolve("jars");
        if (!Files.isDirectory(jars)) {
            throw new Failure("--executor spark needs Spark. Set SPARK_HOME to it, or put spark-submit on the PATH.");
        }
        return Lists.concat(
                List.of(Jvm.program()),
                Lists.map(OPENED, name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED"),
                options(console),
                List.of("-cp", jars + File.separator + "*", "org.apache.spark.deploy.SparkSubmit"));
    }

    private static List<String> options(Console console) {
        return Stream.concat(
                        Stream.of("-Dantrace.terminal=" + console.terminalWidth()), Jvm.options(console.environment()))
                .toList();
    }

    private static Path home() {
        try {
            return Path.of(Main.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .resolve("..")
                    .normalize();
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
