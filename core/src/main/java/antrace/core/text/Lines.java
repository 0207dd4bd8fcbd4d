package antrace.core.text;

import java.util.Optional;
import java.util.regex.Pattern;

/** A cursor over the lines of a data file that skips blank lines and {@code #} comments. */
public final class Lines implements Located {
    // What a spreadsheet saves for a failed formula, such as #N/A. Such a line starts with # but is not a comment.
    private static final Pattern CELL_ERROR = Pattern.compile("#(?:N/A|[A-Z/0]++[!?])");

    private final TextFile file;
    private int offset;
    private int linesPassed;
    private int number;
    private String ahead = "";
    private int tabsAhead;
    private int tabs;
    private Optional<Place> firstCommentLikeData = Optional.empty();

    Lines(TextFile file) {
        this.file = file;
        advance();
    }

    public boolean hasNext() {
        return !ahead.isEmpty();
    }

    /** The next line, stripped, without advancing the cursor. Empty at the end of the file. */
    public String peek() {
        return ahead;
    }

    public String next() {
        String line = ahead;
        if (hasNext()) {
            number = linesPassed;
            tabs = tabsAhead;
            advance();
        }
        return line;
    }

    /** The place of the line that {@link #next} last returned. */
    @Override
    public Place place() {
        return new Place(file.source(), Math.max(number, 1), 0);
    }

    /**
     * The number of tabs at the start of the line that {@link #next} last returned. In a table, they stand for empty
     * fields.
     */
    public int leadingTabs() {
        return tabs;
    }

    /** The place of the first comment that looks like a data row, as in {@code #1,0,0}. */
    public Optional<Place> firstCommentLikeData() {
        return firstCommentLikeData;
    }

    private void advance() {
        String text = file.text();
        ahead = "";
        while (ahead.isEmpty() && offset < text.length()) {
            int end = text.indexOf('\n', offset);
            end = end < 0 ? text.length() : end;
            String line = text.substring(offset, end).strip();
            tabsAhead = 0;
            while (offset + tabsAhead < end && text.charAt(offset + tabsAhead) == '\t') {
                tabsAhead++;
            }
            offset = end + 1;
            linesPassed++;
            if (firstCommentLikeData.isEmpty()
                    && line.length() > 1
                    && line.charAt(0) == '#'
                    && Character.isDigit(line.charAt(1))) {
                firstCommentLikeData = Optional.of(new Place(file.source(), linesPassed, 0));
            }
            // A spreadsheet saves an empty row as its separators alone.
            boolean empty = line.chars().allMatch(c -> ",;|\"\t ".indexOf(c) >= 0);
            ahead = (empty || (line.startsWith("#") && !CELL_ERROR.matcher(line).lookingAt())) ? "" : line;
        }
    }
}
