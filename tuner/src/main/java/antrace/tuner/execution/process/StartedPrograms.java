package antrace.tuner.execution.process;

import java.io.File;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects the files of the programs that runs really start, so that a rebuilt solver is noticed even if a wrapper
 * script starts it.
 */
final class StartedPrograms {
    private static final Pattern SYSTEM_LIBRARY = Pattern.compile("/(?:usr/)?lib(?:32|64)?/.*");
    private static final Pattern LIBRARY = Pattern.compile("/.*\\.so(?:\\.[\\d.]+)?$");

    private final Set<Path> files = ConcurrentHashMap.newKeySet();

    Set<Path> files() {
        return Collections.unmodifiableSet(files);
    }

    /** Notes the processes' executables, scripts and libraries, apart from the system's general tools and libraries. */
    void look(List<ProcFiles.Stat> processes) {
        for (ProcFiles.Stat process : processes) {
            long pid = process.pid();
            Optional<String> executable = ProcFiles.link(pid, "exe");
            String directory = ProcFiles.link(pid, "cwd").orElse("/");
            List<String> words = ProcFiles.arguments(pid);
            if (executable.isEmpty() || words.isEmpty()) {
                continue;
            }
            if (ProgramLookup.isInterpreter(new File(executable.get()))) {
                ProgramLookup.script(words).ifPresent(script -> add(directory, script));
            } else if (!ProgramLookup.isGeneralTool(new File(executable.get()))) {
                // The name by which the program was called may be a link, which can be pointed at another build.
                String called = words.get(0).startsWith("/") ? words.get(0) : directory + "/" + words.get(0);
                add(directory, (words.get(0).contains("/") && new File(called).isFile()) ? called : executable.get());
                ProcFiles.text(pid, "maps").lines().distinct().forEach(this::addLibrary);
            }
        }
    }

    private void addLibrary(String mapping) {
        Matcher library = LIBRARY.matcher(mapping);
        if (library.find() && !SYSTEM_LIBRARY.matcher(library.group()).matches()) {
            add("/", library.group());
        }
    }

    private void add(String directory, String name) {
        File file = name.startsWith("/") ? new File(name) : new File(directory, name);
        if (file.isFile() && file.canRead() && !name.matches("/(?:proc|dev)/.*")) {
            files.add(file.toPath());
        }
    }
}
