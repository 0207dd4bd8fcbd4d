package antrace.tuner.page;

import static java.util.stream.Collectors.joining;

import antrace.core.collect.Lists;
import antrace.core.text.Words;
import java.util.List;
import java.util.Map;

/** Renders tables as LaTeX, which needs the packages booktabs and graphicx. */
public final class Latex {
    private static final int ROWS_ON_A_PAGE = 36;
    private static final Map<Character, String> SPECIAL = Map.of(
            '\\',
            "\\textbackslash{}",
            '~',
            "\\textasciitilde{}",
            '^',
            "\\textasciicircum{}",
            '<',
            "\\textless{}",
            '>',
            "\\textgreater{}",
            '|',
            "\\textbar{}",
            // After the \\ that ends a row, LaTeX would read [ and * as options of that command.
            '[',
            "{[}",
            '*',
            "{*}",
            '"',
            "{''}");

    // pdfLaTeX accepts these symbols only as commands, which COMMANDS lists in the same order.
    private static final String SYMBOLS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ≤≥≠≈∞";
    private static final List<String> COMMANDS = List.of(
            ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon"
                            + " varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega le ge ne approx infty")
                    .split(" "));

    private Latex() {}

    public static String of(List<Table> tables) {
        return "% Needs \\usepackage{booktabs,graphicx}.\n"
                + tables.stream().map(Latex::of).collect(joining());
    }

    /**
     * A float cannot be longer than a page, so a long table is split into several. A table that is too wide is scaled
     * down.
     */
    private static String of(Table table) {
        StringBuilder text = new StringBuilder();
        for (int from = 0; from < table.rows().size(); from += ROWS_ON_A_PAGE) {
            text.append("\n\\begin{table}[htbp]\n\\centering\n\\caption{")
                    .append(escape(table.title() + (from == 0 ? ". " + table.caption() : ", continued.")))
                    .append(from == 0 ? "}\n\\label{tab:" + table.id().replaceAll("[^A-Za-z0-9]+", "-") + "}\n" : "}\n")
                    .append(
                            "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n\\begin{tabular}{")
                    .append(Lists.join("", table.numeric(), numeric -> numeric ? "r" : "l"))
                    .append("}\n\\toprule\n" + row(table.headings()) + "\\midrule\n")
                    .append(table.rows().stream()
                            .skip(from)
                            .limit(ROWS_ON_A_PAGE)
                            .map(Latex::row)
                            .collect(joining()))
                    .append("\\bottomrule\n\\end{tabular}}\n\\end{table}\n");
        }
        // LaTeX can queue only a limited number of floats, so \clearpage flushes them after a long table.
        return text + (table.rows().size() > ROWS_ON_A_PAGE / 2 ? "\\clearpage\n" : "");
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Latex::escape).collect(joining(" & ", "", " \\\\\n"));
    }

    private static String escape(String text) {
        return Words.printable(text)
                .replace('−', '-')
                .chars()
                .mapToObj(c -> escape((char) c))
                .collect(joining())
                .replaceAll("(?<=^| )-(?=\\d)", "\\$-\\$");
    }

    private static String escape(char c) {
        int symbol = SYMBOLS.indexOf(c);
        return symbol >= 0
                ? "\\ensuremath{\\" + COMMANDS.get(symbol) + "}"
                : SPECIAL.getOrDefault(c, ("&%$#_{}".indexOf(c) >= 0 ? "\\" : "") + c);
    }
}
