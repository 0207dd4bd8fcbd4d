package antrace.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real Spark master and two workers of one core each, as processes on loopback. */
final class Standalone {
    static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final Path HOME = ROOT.resolve("spark/target/spark-home");
    private static final String QUICK = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

    final String url;
    final List<Process> workers = new ArrayList<>();
    private final List<Process> all = new ArrayList<>();
    private final Path folder;

    Standalone(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        configure("");
        int port = freePort();
        this.url = "spark://127.0.0.1:" + port;
        await(
                start(
                        "master",
                        spark(
                                "-Dspark.master.rest.enabled=false",
                                "org.apache.spark.deploy.master.Master",
                                "--host",
                                "127.0.0.1",
                                "--port",
                                port,
                                "--webui-port",
                                0)),
                "master",
                "ALIVE");
        for (String name : List.of("a", "b")) {
            workers.add(start(
                    name,
                    spark(
                            "org.apache.spark.deploy.worker.Worker",
                            "--cores",
                            1,
                            "--memory",
                            "1g",
                            "--webui-port",
                            0,
                            "--work-dir",
                            folder.resolve(name),
                            url)));
        }
        await(workers.get(0), "a", "Successfully registered");
        await(workers.get(1), "b", "Successfully registered");
    }

    /** Further lines of spark-defaults.conf, for what is started from now on. */
    void configure(String more) throws IOException {
        Files.writeString(
                folder.resolve("spark-defaults.conf"), "spark.executor.extraJavaOptions " + QUICK + "\n" + more);
    }

    /** A command for one of Spark's main classes. */
    static List<Object> spark(Object... arguments) {
        return Stream.of(
                        Stream.of(
                                Path.of(System.getProperty("java.home"), "bin", "java"),
                                "-cp",
                                HOME.resolve("jars") + "/*"),
                        Stream.of(QUICK.split(" ", -1)),
                        Stream.of(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray()),
                        Stream.of(arguments))
                .<Object>flatMap(some -> some)
                .toList();
    }

    Process start(String name, List<Object> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        command.stream().map(Object::toString).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "JAVA_OPTS",
                        QUICK,
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1",
                        "SPARK_CONF_DIR",
                        folder.toString(),
                        "SPARK_LOCAL_DIRS",
                        folder.resolve("local").toString()));
        all.add(builder.start());
        return all.get(all.size() - 1);
    }

    String log(String name) throws IOException {
        return Files.readString(folder.resolve(name + ".log"));
    }

    void await(Process process, String name, String text) throws IOException, InterruptedException {
        while (!log(name).contains(text)) {
            assertThat(process.isAlive()).as(log(name)).isTrue();
            Thread.sleep(20);
        }
    }

    /** With its executors and their programs, as when its machine fails. */
    static void kill(Process process) throws InterruptedException {
        List<ProcessHandle> others = process.descendants().toList();
        process.destroyForcibly();
        others.forEach(ProcessHandle::destroyForcibly);
        process.waitFor();
    }

    void stop() throws InterruptedException {
        for (Process process : all) {
            kill(process);
        }
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
