package antrace.tuner.provenance;

import static java.util.Objects.requireNonNull;

import antrace.tuner.store.OutputFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds the files beside a script that it depends on, by reading it: the modules that its imports name, and the scripts
 * and settings that it names in full. No process list shows these, and under noise no run shows a small change in them.
 */
final class MentionedFiles {
    private static final int MOST_FILES = 200;
    private static final int MOST_DEPTH = 5;
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern SCRIPT = Pattern.compile("(?i).*\\.(?:sh|bash|py|r|pl|pm|rb|[cm]?js|jl|lua|awk|m)");
    private static final Pattern SETTINGS = Pattern.compile("(?i).*\\.(?:json|ya?ml|toml|ini|cfg|conf|properties)");
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^[ \\t]*+(?:import|from|use|using)\\b(?:\\([^)]*+\\)|\\\\\\R|.)*+|\\brequire\\b.*+");
    private static final Pattern REMARK =
            Pattern.compile("(?m)(?:^|\\s)(?:#|// ).*+|^[ \\t]*+(?:%|-- ).*+|^[ \\t]*+\"\"\"(?s:.*?)\"\"\"");
    // The scenario is compared key by key, and its budget may change.
    private static final Pattern SCENARIO = Pattern.compile("(?ms)(?=.*^budget:)(?=.*^(?:target|arms):)");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("\\W+");
    private static final Pattern NAME = Pattern.compile("[\\w-]++(?:\\.\\w++)*+");

    private final Set<Path> found = new LinkedHashSet<>();

    private MentionedFiles() {}

    /** The files that these scripts depend on, directly or through each other. Other programs mention nothing. */
    static List<Path> of(List<Path> scripts) {
        MentionedFiles search = new MentionedFiles();
        scripts.forEach(script -> search.read(script, folderOf(script)));
        return search.found.stream().filter(file -> !scripts.contains(file)).toList();
    }

    static boolean isScript(Path file) {
        return SCRIPT.matcher(file.toString()).matches();
    }

    /** {@code root} is the folder of the script that was started, from which its modules find each other. */
    private void read(Path script, Path root) {
        String text = text(script);
        if (!isScript(script) && !text.startsWith("#!")) {
            return;
        }
        String code = REMARK.matcher(text).replaceAll("");
        Set<String> names = NAME.matcher(code).results().map(MatchResult::group).collect(Collectors.toSet());
        Set<String> imported = IMPORT.matcher(code)
                .results()
                .flatMap(line -> BETWEEN_WORDS.splitAsStream(line.group()))
                .collect(Collectors.toSet());
        for (Path folder : new LinkedHashSet<>(List.of(folderOf(script), root))) {
            look(folder, names, imported, root, 0);
        }
    }

    private void look(Path folder, Set<String> names, Set<String> imported, Path root, int depth) {
        for (String name :
                new TreeSet<>(List.of(Objects.requireNonNullElse(folder.toFile().list(), new String[0])))) {
            String stem = name.replaceFirst("\\.\\w+$", "");
            boolean isModule = SCRIPT.matcher(name).matches()
                    && (imported.contains(stem) || (depth > 0 && stem.equals("__init__")));
            if (!isModule && !names.contains(name) && !imported.contains(name)) {
                continue;
            }
            Path file = folder.resolve(name);
            if (Files.exists(new OutputFolder(file).store())
                    || (SETTINGS.matcher(name).matches()
                            && SCENARIO.matcher(text(file)).lookingAt())) {
                continue;
            }
            if (Files.isDirectory(file) && depth < MOST_DEPTH) {
                look(file, names, imported, root, depth + 1);
            } else if ((SCRIPT.matcher(name).matches() || SETTINGS.matcher(name).matches())
                    && found.size() < MOST_FILES
                    && found.add(file)) {
                read(file, root);
            }
        }
    }

    private static Path folderOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    private static String text(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8);
        } catch (IOException e) {
            // A program need not be readable.
            return "";
        }
    }
}
