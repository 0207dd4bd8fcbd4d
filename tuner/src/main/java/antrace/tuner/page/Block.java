package antrace.tuner.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A part of a page. All its text is plain, and is escaped wherever it is rendered. */
public sealed interface Block
        permits Block.Section, Block.Text, Block.Listing, Block.Fold, Block.Gallery, Block.Part, Picker, Table, Figure {
    /** The heading of the blocks that follow. */
    record Section(String title) implements Block {
        public String id() {
            return "section-" + URLEncoder.encode(title, StandardCharsets.UTF_8);
        }
    }

    /** A paragraph. The style is a class of report.css: {@code plain}, {@code answer}, {@code advice} or {@code live}. */
    record Text(String text, String style) implements Block {}

    /** Preformatted text, with a button that copies it. */
    record Listing(String text) implements Block {}

    /** Blocks that stay collapsed until the reader expands them. */
    record Fold(String summary, List<Block> blocks) implements Block {
        /** The summary without its numbers, which grow while a tuning runs. */
        public String key() {
            return summary.replaceAll("\\d+", "");
        }
    }

    /** Blocks that show only while the reader's choice in the page's {@link Picker} meets a condition. */
    record Part(String key, Picker.Picked when, List<Block> blocks) implements Block {}

    /** Small figures of one kind, under one caption. */
    record Gallery(String title, String caption, List<Figure> figures) implements Block {}

    static Block section(String title) {
        return new Section(title);
    }

    static Block text(String text) {
        return new Text(text, "plain");
    }

    static Block answer(String text) {
        return new Text(text, "answer");
    }

    static Block advice(String text) {
        return new Text(text, "advice");
    }

    static Block fold(String summary, Block... blocks) {
        return new Fold(summary, List.of(blocks));
    }
}
