package antrace.tuner.page;

import antrace.core.collect.Lists;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A report, which is rendered as one HTML file that works offline. */
public record Page(String title, List<Block> blocks) {
    public String html() {
        return html(false);
    }

    /** The page for {@code tuner watch}, which fetches itself again to stay up to date. */
    public String liveHtml() {
        return html(true);
    }

    /** This page with some blocks before its own. */
    public Page withFirst(List<Block> first) {
        return new Page(title, Lists.concat(first, blocks));
    }

    /** All figures, including those in folds and galleries. */
    public List<Figure> figures() {
        return all(Figure.class);
    }

    public List<Table> tables() {
        return all(Table.class);
    }

    public List<String> sections() {
        return Lists.map(all(Block.Section.class), Block.Section::title);
    }

    public String styles() {
        return Resources.text("report.css");
    }

    public String scripts(boolean isLive) {
        return Resources.charts() + "\n" + Resources.text("report.js") + (isLive ? Resources.text("watch.js") : "");
    }

    private String html(boolean isLive) {
        StringOutput page = new StringOutput();
        TemplateEngine.createPrecompiled(ContentType.Html)
                .render("page.jte", Map.<String, Object>of("page", this, "isLive", isLive), page);
        return page.toString();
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
