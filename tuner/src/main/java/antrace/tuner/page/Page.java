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

    /** All figures, including those in folds, galleries and parts. */
    public List<Figure> figures() {
        return all(blocks, Figure.class);
    }

    public List<Table> tables() {
        return all(blocks, Table.class);
    }

    public List<Block.Section> sections() {
        return all(blocks, Block.Section.class);
    }

    /** How many blocks come before the first section. */
    public int opening() {
        return (int) blocks.stream()
                .takeWhile(block -> all(List.of(block), Block.Section.class).isEmpty())
                .count();
    }

    public String styles() {
        return Resources.text("report.css");
    }

    public String scripts(boolean isLive) {
        return Resources.charts() + "\n" + Resources.text("charts.js") + Resources.text("report.js")
                + (isLive ? Resources.text("watch.js") : "");
    }

    private String html(boolean isLive) {
        StringOutput page = new StringOutput();
        TemplateEngine.createPrecompiled(ContentType.Html)
                .render("page.jte", Map.<String, Object>of("page", this, "isLive", isLive), page);
        return page.toString();
    }

    private static <T> List<T> all(List<Block> blocks, Class<T> type) {
        return blocks.stream()
                .flatMap(Page::flat)
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private static Stream<Block> flat(Block block) {
        List<? extends Block> inner = block instanceof Block.Gallery gallery
                ? gallery.figures()
                : block instanceof Block.Fold fold
                        ? fold.blocks()
                        : block instanceof Block.Part part ? part.blocks() : List.of();
        return Stream.concat(Stream.of(block), inner.stream().flatMap(Page::flat));
    }
}
