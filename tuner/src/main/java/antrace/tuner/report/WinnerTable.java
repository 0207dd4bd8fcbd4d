package antrace.tuner.report;

import antrace.core.space.Domain;
import antrace.core.text.Words;
import antrace.tuner.history.History;
import antrace.tuner.page.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The parameters of the winner, or of the preferred member of a front, beside the default's. Those that the tuning has changed come first, and the fixed ones are set apart. */
record WinnerTable(History history, int chosen) {
    Table table() {
        Map<String, Object> best = history.values(chosen);
        Map<String, Object> byDefault = history.values(History.DEFAULT);
        List<List<String>> rows = history.info().parameterNames().stream()
                .filter(name -> (best.containsKey(name) || byDefault.containsKey(name)) && !isFixed(name))
                .sorted(Comparator.comparing(name -> Objects.equals(best.get(name), byDefault.get(name))))
                .map(name -> List.of(name, cell(best, name), cell(byDefault, name)))
                .toList();
        String fixed = best.keySet().stream()
                .filter(this::isFixed)
                .map(name -> name + "=" + Domain.format(best.getOrDefault(name, "")))
                .collect(Collectors.joining(" "));
        String role = role();
        String title =
                (history.meetsConstraints() ? role : "Nearest to the constraints") + ": configuration #" + chosen;
        if (history.best() == History.DEFAULT && !history.finished()) {
            title += ", the default, until enough runs show that another is better";
        }
        List<String> headings = List.of("parameter", role.toLowerCase(Locale.ROOT), "default");
        return new Table("winner", title, fixed.isEmpty() ? "" : "Fixed: " + fixed, headings, rows);
    }

    String role() {
        return chosen != history.best() ? "Preferred" : history.finished() ? "Winner" : "Best so far";
    }

    String text() {
        Table table = table();
        return table.title() + "\n" + table.text()
                + (table.caption().isEmpty() ? "" : "\n  " + Words.printable(table.caption()));
    }

    /** An empty value, as that of a flag that is off, would look like a gap in the table. */
    private static String cell(Map<String, Object> values, String name) {
        String text = Domain.format(values.getOrDefault(name, "-"));
        return text.isEmpty() ? "\"\"" : text;
    }

    private boolean isFixed(String name) {
        return history.info().parameters().stream()
                .noneMatch(parameter -> parameter.name().equals(name));
    }
}
