package antrace.tuner.page;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.stream.Stream;

/** A report, which is rendered as one HTML file that works offline. */
public record Page(String title, List<Block> blocks) {
    public String html() {
        StringOutput page = new StringOutput();
        TemplateEngine.createPrecompiled(ContentType.Html).render("page.jte", this, page);
        return page.toString();
    }

    /** All figures, including those in folds and galleries. */
    public List<Figure> figures() {
        return all(Figure.class);
    }

    public List<Table> tables() {
        return all(Table.class);
    }

    public List<String> sections() {
        return all(Block.Section.class).stream().map(Block.Section::title).toList();
    }

    public String styles() {
        return Resources.text("report.css");
    }

    public String scripts() {
        return Resources.charts() + "\n" + Resources.text("report.js");
    }

    private <T> List<T> all(Class<T> type) {
        return flat(blocks).filter(type::isInstance).map(type::cast).toList();
    }

    private static Stream<Block> flat(List<? extends Block> blocks) {
        return blocks.stream()
                .flatMap(block -> block instanceof Block.Gallery gallery
                        ? flat(gallery.figures())
                        : block instanceof Block.Fold fold ? flat(fold.blocks()) : Stream.of(block));
    }
}
