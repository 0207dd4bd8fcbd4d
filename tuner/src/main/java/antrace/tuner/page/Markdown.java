package antrace.tuner.page;

import static java.util.stream.Collectors.joining;

import antrace.core.text.Words;
import java.util.List;

/** Renders a page's text and tables as GitHub Markdown. */
public final class Markdown {
    private Markdown() {}

    /** Figures and listings are left out, as are the parts that a reader would have to pick. */
    public static String of(Page page) {
        return "# " + escape(page.title()) + "\n" + of(page.blocks());
    }

    private static String of(List<Block> blocks) {
        return blocks.stream().map(Markdown::of).collect(joining());
    }

    private static String of(Block block) {
        if (block instanceof Block.Section section) {
            return "\n## " + escape(section.title()) + "\n";
        }
        if (block instanceof Block.Text text) {
            return "\n" + escape(text.text()).replaceFirst("^(\\d*)([-+.)=])", "$1\\\\$2") + "\n";
        }
        if (block instanceof Table table) {
            return (table.title().isEmpty()
                            ? ""
                            : "\n**" + escape(table.title()) + ".** " + escape(table.caption()) + "\n")
                    + "\n" + row(table.headings())
                    + table.numeric().stream()
                            .map(numeric -> numeric ? "--:" : "---")
                            .collect(joining("|", "|", "|\n"))
                    + table.rows().stream().map(Markdown::row).collect(joining());
        }
        if (block instanceof Block.Part part) {
            return part.when().holdsAtFirst() ? of(part.blocks()) : "";
        }
        return block instanceof Block.Fold fold ? of(fold.blocks()) : "";
    }

    private static String row(List<String> cells) {
        return cells.stream().map(Markdown::escape).collect(joining(" | ", "| ", " |\n"));
    }

    private static String escape(String text) {
        return Words.printable(text).replaceAll("[\\\\`*_\\[\\]<>|&#~$!]", "\\\\$0");
    }
}
