package antrace.tuner.cli;

import static org.assertj.core.api.Assertions.assertThat;

import antrace.tuner.Needs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A real Slurm of its own on loopback, with two nodes of two CPUs and two pretended GPUs each. */
final class Slurm {
    final Map<String, String> environment;
    private final Path folder;
    private final List<Launched> daemons = new ArrayList<>();

    Slurm(Path folder) throws IOException, InterruptedException {
        Needs.program("sbatch");
        Needs.root();
        this.folder = folder;
        Path socket = folder.resolve("munge.socket");
        int[] ports = freePorts();
        Path conf =
                Files.writeString(folder.resolve("slurm.conf"), """
                ClusterName=test
                SlurmctldHost=localhost(127.0.0.1)
                SlurmctldPort=%2$d
                CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
                AuthInfo=socket=%1$s/munge.socket
                StateSaveLocation=%1$s/state
                SlurmdSpoolDir=%1$s/spool-%%n
                SlurmctldPidFile=%1$s/ctld.pid
                SlurmdPidFile=%1$s/%%n.pid
                ProctrackType=proctrack/linuxproc
                SelectType=select/cons_tres
                SelectTypeParameters=CR_CPU
                SlurmdParameters=config_overrides
                SchedulerParameters=batch_sched_delay=0,sched_interval=1
                MailProg=/bin/true
                GresTypes=gpu
                NodeName=a NodeHostname=localhost NodeAddr=127.0.0.1 Port=%3$d CPUs=2 Gres=gpu:2
                NodeName=b NodeHostname=localhost NodeAddr=127.0.0.1 Port=%4$d CPUs=2 Gres=gpu:2
                PartitionName=all Nodes=a,b Default=YES State=UP
                """.formatted(folder, ports[0], ports[1], ports[2]));
        Files.writeString(folder.resolve("gres.conf"), "Name=gpu File=/dev/null\nName=gpu File=/dev/zero\n");
        this.environment = Map.of("SLURM_CONF", conf.toString(), "TUNER", Launched.TUNER.toString());
        Path key =
                Files.writeString(folder.resolve("munge.key"), UUID.randomUUID().toString());
        daemons.add(Launched.start(
                folder,
                environment,
                Needs.program("munged"),
                "--foreground",
                "--force",
                "--socket=" + socket,
                "--key-file=" + key,
                "--pid-file=" + folder.resolve("munge.pid"),
                "--seed-file=" + folder.resolve("munge.seed")));
        while (!Files.exists(socket)) {
            pause();
        }
        daemons.add(Launched.start(folder, environment, Needs.program("slurmctld"), "-D"));
        for (String node : List.of("a", "b")) {
            daemons.add(Launched.start(folder, environment, Needs.program("slurmd"), "-D", "-N", node));
        }
        while (!call("sinfo", "--noheader", "--format=%t %D").equals("idle 2")) {
            pause();
        }
    }

    String call(Object... command) throws IOException, InterruptedException {
        return Launched.start(folder, environment, command).ended(0).strip();
    }

    /** Fails if a daemon has died. */
    void pause() throws IOException, InterruptedException {
        for (Launched daemon : daemons) {
            assertThat(daemon.process().isAlive())
                    .as(Files.readString(daemon.log()))
                    .isTrue();
        }
        Thread.sleep(100);
    }

    void stop() throws InterruptedException {
        for (Launched daemon : daemons) {
            daemon.process().destroyForcibly().waitFor();
        }
    }

    /** All are open at once, so that they differ. */
    private static int[] freePorts() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (ServerSocket controller = new ServerSocket(0, 1, loopback);
                ServerSocket a = new ServerSocket(0, 1, loopback);
                ServerSocket b = new ServerSocket(0, 1, loopback)) {
            return new int[] {controller.getLocalPort(), a.getLocalPort(), b.getLocalPort()};
        }
    }
}
