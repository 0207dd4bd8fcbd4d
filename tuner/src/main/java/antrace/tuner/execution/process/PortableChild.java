package antrace.tuner.execution.process;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/** A program that Java's {@link ProcessBuilder} has started, on a system where {@link NativeChild} does not work. */
record PortableChild(
        long pid,
        ProgramInput stdin,
        InputStream stdout,
        InputStream stderr,
        CompletableFuture<ChildProcess.Ending> ending)
        implements ChildProcess {
    private static final String CAT = "/bin/cat";

    static ChildProcess start(Invocation invocation, Map<String, Optional<String>> variables, Streams streams)
            throws IOException {
        ProcessBuilder program = new ProcessBuilder(invocation.words())
                .directory(invocation.directory().toFile())
                .redirectErrorStream(streams == Streams.MERGED);
        variables.forEach((name, value) -> program.environment().compute(name, (key, old) -> value.orElse(null)));
        // On Unix, Java closes a program's pipe when the program exits, and loses what its children print later. So the
        // output is piped through cat, which exits only when every writer has closed the pipe.
        List<Process> processes = ProcessBuilder.startPipeline(
                new File(CAT).canExecute() ? List.of(program, new ProcessBuilder(CAT)) : List.of(program));
        Process first = processes.get(0);
        ProgramInput stdin = ProgramInput.of(first.getOutputStream());
        if (streams != Streams.WITH_INPUT) {
            stdin.close();
        }
        return new PortableChild(
                first.pid(),
                stdin,
                processes.get(processes.size() - 1).getInputStream(),
                first.getErrorStream(),
                first.onExit().thenApply(ended -> new Ending(ended.exitValue(), System.nanoTime(), 0, 0)));
    }

    @Override
    public Set<String> pipes() {
        return Set.of();
    }
}
