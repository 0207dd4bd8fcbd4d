package antrace.tuner.report;

import antrace.core.space.Domain;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.page.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The winner's parameters beside the default's. Those that the tuning has changed come first, and the fixed ones are set apart. */
record WinnerTable(History history) {
    Table table() {
        Map<String, Object> best = history.values(history.best());
        Map<String, Object> byDefault = history.values(History.DEFAULT);
        List<List<String>> rows = history.info().parameterNames().stream()
                .filter(name -> (best.containsKey(name) || byDefault.containsKey(name)) && !isFixed(name))
                .sorted(Comparator.comparing(name -> Objects.equals(best.get(name), byDefault.get(name))))
                .map(name -> List.of(
                        name,
                        Domain.format(best.getOrDefault(name, "-")),
                        Domain.format(byDefault.getOrDefault(name, "-"))))
                .toList();
        String fixed = best.keySet().stream()
                .filter(this::isFixed)
                .map(name -> name + "=" + Domain.format(best.getOrDefault(name, "")))
                .collect(Collectors.joining(" "));
        return new Table(
                "winner",
                (!history.meetsConstraints()
                                ? "Nearest to the constraints"
                                : history.finished() ? "Winner" : "Best so far")
                        + ": configuration #" + history.best()
                        + (history.best() == History.DEFAULT && !history.finished()
                                ? ", the default, until enough runs show that another is better"
                                : ""),
                fixed.isEmpty() ? "" : "Fixed: " + fixed,
                List.of("parameter", history.finished() ? "winner" : "best so far", "default"),
                rows);
    }

    String text() {
        Table table = table();
        return table.title() + "\n" + table.text()
                + (table.caption().isEmpty() ? "" : "\n  " + Words.printable(table.caption()));
    }

    private boolean isFixed(String name) {
        return history.info().parameters().stream()
                .noneMatch(parameter -> parameter.name().equals(name));
    }
}
