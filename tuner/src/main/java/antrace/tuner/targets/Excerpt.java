package antrace.tuner.targets;

/**
 * Where in a program's output the cost or the time was read, for `tuner check` to show.
 *
 * @param figure "cost" or "time"
 * @param taken the part of the line that gave the value
 */
public record Excerpt(String figure, String line, String taken, double value) {}
