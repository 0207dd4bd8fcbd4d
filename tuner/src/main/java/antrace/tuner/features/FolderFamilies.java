package antrace.tuner.features;

import antrace.core.collect.Lists;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The families of files that lie in several folders. Each is named by the part of its folder's path that the others do not share.
 *
 * @param base the scenario's folder, whose own path says nothing about a file
 */
public record FolderFamilies(List<String> names, Path base) {
    /** The family of each of these training files, or none if they do not form groups. */
    public static List<String> of(List<Optional<Path>> files) {
        List<List<String>> folders =
                Lists.map(files, file -> file.map(FolderFamilies::folders).orElse(List.of()));
        List<List<String>> distinct = Lists.distinct(Lists.filter(folders, own -> !own.isEmpty()));
        // An instance may have a folder of its own.
        if (distinct.size() < 2 || 2 * distinct.size() > files.size()) {
            return Collections.nCopies(files.size(), "");
        }
        int shortest = distinct.stream().mapToInt(List::size).min().orElseThrow();
        int start = shared(distinct, shortest - 1, (path, i) -> path.get(i));
        int end = shared(distinct, shortest - 1 - start, (path, i) -> path.get(path.size() - 1 - i));
        return Lists.map(folders, own -> own.isEmpty() ? "" : String.join("/", own.subList(start, own.size() - end)));
    }

    /** The family that the folders nearest to the file spell, so that {@code test/hard} goes with {@code train/hard}. Empty text if there is none. */
    public String of(Path file) {
        List<String> folders = folders(file);
        List<String> ofBase = folders(base.resolve("file"));
        int start = shared(List.of(folders, ofBase), Math.min(folders.size(), ofBase.size()), (path, i) -> path.get(i));
        // The scenario's own folder may be a family.
        String path = "/"
                + String.join(
                        "/", folders.subList(Math.max(0, start == folders.size() ? start - 1 : start), folders.size()))
                + "/";
        return names.stream()
                .filter(name -> !name.isEmpty() && path.contains("/" + name + "/"))
                .max(Comparator.comparingInt((String name) -> path.lastIndexOf("/" + name + "/") + name.length())
                        .thenComparingInt(String::length))
                .orElse("");
    }

    private static int shared(List<List<String>> paths, int most, BiFunction<List<String>, Integer, String> part) {
        return (int) IntStream.range(0, most)
                .takeWhile(i ->
                        paths.stream().allMatch(path -> part.apply(path, i).equals(part.apply(paths.get(0), i))))
                .count();
    }

    private static List<String> folders(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Lists.generate(
                absolute.getNameCount() - 1, i -> absolute.getName(i).toString());
    }
}
