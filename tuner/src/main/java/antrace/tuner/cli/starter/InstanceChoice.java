package antrace.tuner.cli.starter;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.InputException;
import antrace.core.text.Numbers;
import antrace.core.text.Words;
import antrace.tuner.instances.Globs;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the arguments that are the instances. A wrong choice could make the program overwrite them, so anything unclear
 * is left to the user.
 */
final class InstanceChoice {
    // Two files in a row are as likely to be an input and an output.
    private static final int FEWEST_IN_PATTERN = 3;
    private static final int MOST_SHOWN = 6;

    private InstanceChoice() {}

    /** The arguments that are among these files, which the user has named as the instances. */
    static List<TypedWord> among(List<TypedWord> words, List<Path> named) {
        Set<Path> files = named.stream().map(Globs::real).collect(Collectors.toSet());
        List<TypedWord> chosen =
                Lists.filter(words, word -> word.isFile() && files.contains(Globs.real(Path.of(word.value()))));
        boolean areInARow = IntStream.range(1, chosen.size()).allMatch(i -> follows(chosen.get(i - 1), chosen.get(i)));
        if (chosen.isEmpty() || !areInARow) {
            throw new InputException("the command has "
                    + (chosen.isEmpty() ? "none of these instances" : "these instances in several places")
                    + ". Write {instance} where the program takes one.");
        }
        return chosen;
    }

    /** The files of the only shell's pattern, or else the only file. Throws if there are several possibilities. */
    static List<TypedWord> guess(List<TypedWord> words) {
        List<TypedWord> files =
                Lists.filter(words, word -> word.isFile() && !word.followsOtherFileOption() && !isProgram(word));
        List<List<TypedWord>> patterns = inRows(
                inRows(files, InstanceChoice::haveOneFolder).stream()
                        .filter(InstanceChoice::isPattern)
                        .flatMap(List::stream)
                        .toList(),
                (one, next) -> true);
        if (patterns.size() == 1 && files.stream().noneMatch(file -> competes(file, patterns.get(0)))) {
            return patterns.get(0);
        }
        // After any other option, the file may be written, and so stays as it was typed.
        List<TypedWord> only = Lists.filter(files, file -> file.option().isEmpty() || file.followsInputOption());
        // A bare file may be the output of a folder, or of a file that follows what is really a flag.
        List<TypedWord> possible = (files.size() == 1
                        && only.size() == 1
                        && !only.get(0).followsInputOption())
                ? Lists.filter(
                        words,
                        word -> !Numbers.isNumber(word.value()) && new File(word.value()).exists() && !isProgram(word))
                : files;
        if (possible.size() > 1) {
            throw new InputException(
                    "several files could be the instances: "
                            + possible.stream()
                                    .limit(MOST_SHOWN)
                                    .map(file -> Words.printable(file.value()))
                                    .collect(joining(", "))
                            + (possible.size() > MOST_SHOWN ? " and more" : "")
                            + ". Choose those that the program only reads, as in: tuner init --instances FILE -- COMMAND. A folder or a pattern in quotes also works.");
        }
        return Lists.filter(only, file -> file.followsInputOption() || !file.isNamedLikeOtherFile());
    }

    /** Whether a file outside the pattern might be an instance too. */
    private static boolean competes(TypedWord file, List<TypedWord> pattern) {
        return !pattern.contains(file)
                && (file.followsInputOption()
                        || (file.option().isEmpty()
                                && extension(file.value())
                                        .equals(extension(pattern.get(0).value()))));
    }

    /** Whether the files are numbered alike, or are all of their kinds in their folder, in a shell's order. */
    private static boolean isPattern(List<TypedWord> row) {
        List<String> names = Lists.map(row, file -> new File(file.value()).getName());
        if (names.size() < FEWEST_IN_PATTERN || Set.copyOf(names).size() < names.size()) {
            return false;
        }
        if (names.stream().map(name -> name.replaceAll("\\d+", "0")).distinct().count() == 1) {
            return true;
        }
        // After an unknown option, the first file may be that option's value.
        boolean isInOwnFolder = new File(row.get(0).value()).getParent() != null;
        if (!row.get(0).option().isEmpty() && !row.get(0).followsInputOption() && !isInOwnFolder) {
            return false;
        }
        Set<String> kinds = names.stream().map(InstanceChoice::extension).collect(Collectors.toSet());
        boolean isComplete = Stream.ofNullable(folder(row.get(0)).listFiles(File::isFile))
                .flatMap(Arrays::stream)
                .map(File::getName)
                .filter(name -> !name.startsWith(".") && kinds.contains(extension(name)))
                .allMatch(Set.copyOf(names)::contains);
        // The locales differ in how they order capitals and punctuation.
        return isComplete
                && Stream.<Comparator<String>>of(
                                Comparator.naturalOrder(),
                                Comparator.comparing(
                                        name -> name.toLowerCase(Locale.ROOT).replaceAll("[\\W_]", "")))
                        .anyMatch(order -> names.stream().sorted(order).toList().equals(names));
    }

    /** Splits the files wherever another argument lies between two of them, or they do not belong together. */
    private static List<List<TypedWord>> inRows(
            List<TypedWord> files, BiPredicate<TypedWord, TypedWord> belongTogether) {
        List<List<TypedWord>> rows = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            if (i == 0
                    || !follows(files.get(i - 1), files.get(i))
                    || !belongTogether.test(files.get(i - 1), files.get(i))) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(files.get(i));
        }
        return rows;
    }

    /** As the solver is in {@code nice ./solver a.cnf}. Some file systems mark all files as executable. */
    private static boolean isProgram(TypedWord file) {
        return file.isFile()
                && new File(file.value()).canExecute()
                && extension(file.value()).matches("|sh|py|exe");
    }

    private static boolean follows(TypedWord one, TypedWord next) {
        return next.position() == one.position() + 1 && next.prefix().isEmpty();
    }

    private static boolean haveOneFolder(TypedWord one, TypedWord other) {
        return folder(one).equals(folder(other));
    }

    private static File folder(TypedWord file) {
        return requireNonNull(new File(file.value()).getAbsoluteFile().getParentFile());
    }

    private static String extension(String file) {
        return new File(file).getName().replaceFirst("^.*\\.|^[^.]*$", "");
    }
}
