package antrace.tuner.scenario.peers;

import antrace.core.collect.Lists;
import antrace.core.text.Lines;
import antrace.core.text.Place;
import antrace.core.text.TextFile;
import antrace.core.text.Words;
import antrace.tuner.instances.Globs;
import antrace.tuner.yaml.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The options in a scenario file of SMAC or ParamILS, each under any of its names. */
final class SmacOptions {
    enum Option {
        ALGO("algo algoexec ta"),
        EXECDIR("execdir algoexecdir"),
        DETERMINISTIC("deterministic algodeterministic"),
        RUN_OBJ("runobj runobjective"),
        OVERALL_OBJ("overallobj intraobj intrainstanceobj"),
        CUTOFF_TIME("cutofftime cutoff algocutofftime targetruncputimelimit"),
        CUTOFF_LENGTH("cutofflength algocutofflength"),
        PARAMFILE("paramfile pcsfile pcsfn pcs"),
        INSTANCE_FILE("instancefile instances instanceseedfile instancedir traininstfn"),
        TEST_INSTANCE_FILE("testinstancefile testinstances testinstanceseedfile testinstancedir testinstfn"),
        FEATURE_FILE("featurefile featurefn features instancefeaturefile"),
        RUNCOUNT_LIMIT("runcountlimit tarunlimit numrunslimit numberofrunslimit totalnumrunslimit maxevals"),
        TUNER_TIMEOUT("tunertimeout cputimelimit algorunstimelimit"),
        WALLCLOCK_LIMIT("wallclocklimit runtimelimit"),
        MEMORY_LIMIT("memorylimit"),
        SEED("seed numrun"),
        /** These change nothing that the tuner does. */
        UNUSED("outdir outputdir rungroup rungroupname validation useinstances");

        private final String names;

        Option(String names) {
            this.names = " " + names + " ";
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Pattern LINE = Pattern.compile("-{0,2}([\\w-]++)(?:\\s*+=\\s*+|\\s++|$)(.*)");
    // Both tools write these for no limit.
    private static final Pattern NO_VALUE =
            Pattern.compile("(?i)|max|inf|none|2147483647(?:\\.0)?|1\\.7976931348623157e\\+?308");

    private final Map<Option, Node> values = new EnumMap<>(Option.class);
    private final Place place;
    private final Path folder;

    SmacOptions(TextFile file, Path folder, Consumer<String> warn) {
        this.place = Place.of(file.source());
        this.folder = folder.toAbsolutePath().normalize();
        for (Lines lines = file.lines(); lines.hasNext(); ) {
            String line = lines.next().replaceFirst("\\s#.*", "").strip();
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                throw lines.error("cannot read " + Words.quote(line) + ". Write each option as name = value.");
            }
            String name = " " + parts.group(1).replaceAll("[-_]", "").toLowerCase(Locale.ROOT) + " ";
            Optional<Option> option = Lists.first(List.of(Option.values()), own -> own.names.contains(name));
            if (option.isEmpty()) {
                warn.accept(lines.place() + ": the option " + parts.group(1) + " has no effect here.");
            } else if (!NO_VALUE.matcher(parts.group(2)).matches()) {
                values.put(option.get(), Node.Scalar.of(parts.group(2), lines.place()));
            }
        }
    }

    Place place() {
        return place;
    }

    Optional<Node> get(Option option) {
        return Optional.ofNullable(values.get(option));
    }

    Node require(Option option) {
        return get(option).orElseThrow(() -> place.error("the option " + option + " is missing. Add it."));
    }

    /** SMAC's paths start from where it is run, which is often a folder above the scenario. That is the nearest one with the parameter file, or else the current one. */
    Path home() {
        Path space = require(Option.PARAMFILE).as(Globs::path);
        Path here = Path.of("").toAbsolutePath();
        Stream<Path> above = Stream.iterate(folder, Objects::nonNull, Path::getParent);
        return Stream.concat(space.isAbsolute() ? Stream.of(here) : above, Stream.of(here))
                .filter(base -> Files.exists(base.resolve(space)))
                .findFirst()
                .orElse(folder);
    }

    /** The file or folder that the option names, which must exist. */
    Optional<Path> path(Option option) {
        return get(option).map(node -> node.as(text -> Globs.absolute(Globs.file(home(), text))));
    }
}
