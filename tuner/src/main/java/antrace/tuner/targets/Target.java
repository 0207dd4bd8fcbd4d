package antrace.tuner.targets;

import antrace.core.space.Configuration;
import antrace.tuner.output.Failure;
import antrace.tuner.run.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** A program with its instances. Runs are made from many threads at once, and end early when interrupted. */
@FunctionalInterface
public interface Target {
    /** Instances are numbered from 1: the scenario's training instances, then its test instances. */
    Outcome run(Job job);

    /** Makes a run, and tells the listener where in the program's output its cost and its time were read. */
    default Outcome run(Job job, Consumer<List<Excerpt>> listener) {
        return run(job);
    }

    /** The job as a task that can be sent to another machine. */
    default RemoteTask remoteTask(Job job, Artifacts artifacts) {
        throw new Failure("this target is an object in this JVM, and cannot run on a cluster.");
    }

    /** Takes the outcome of a {@link #remoteTask}, and returns it unless it must not be kept. */
    default Outcome remoteTaskEnded(Job job, Outcome outcome) {
        return outcome;
    }

    /** This target as a study's arm, with files and processes of its own. Test runs need curves over seconds, so that the arms can be compared by time. */
    default Target inStudy(boolean withCurvesInSeconds) {
        return this;
    }

    /** This target with files and processes of its own, for another tuning. */
    default Target copy() {
        return inStudy(false);
    }

    /** Called once before the first run, with a folder that no other tuning uses. */
    default void prepare(Path folder) {}

    /** Called after the last run has ended or been interrupted. */
    default void finish() {}

    /**
     * The program's files. Present if the target is a command, whose program can be rebuilt without any change to the
     * scenario.
     */
    default Optional<ProgramFiles> programFiles() {
        return Optional.empty();
    }

    /** Present if the target is the user's Java code. */
    default Optional<JavaCode> javaCode() {
        return Optional.empty();
    }

    /** The files of the programs that runs on this machine were seen to start. */
    default Set<Path> startedPrograms() {
        return Set.of();
    }

    /** The evaluator that computes the costs, if the runs do not report them. */
    default Optional<TargetEvaluator> evaluator() {
        return Optional.empty();
    }

    /** The last revision of the built-in solver that changed this target's results. 1 for any other target. */
    default int solverRevision() {
        return 1;
    }

    /** The config files of a configuration, by their names, if the target has templates. */
    default Map<String, String> configFiles(Configuration configuration) {
        return Map.of();
    }

    /** The command line that runs a configuration, if the target is a command. */
    default String commandLine(Configuration configuration) {
        return "";
    }
}
