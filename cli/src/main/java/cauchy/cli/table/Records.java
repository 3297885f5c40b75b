package cauchy.cli.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * The records below a header. A quoted cell may run over several lines, but it never swallows a row: if it does not close as it should
 * before a line that is a row itself, its quote is taken to have been left open, and ends with its own line.
 */
final class Records {
    /** A cell runs over no more lines than this. */
    static final int MOST_LINES = 1000;

    private static final Pattern WORD = Pattern.compile("\\p{L}{4,}");
    private static final Pattern PROSE = Pattern.compile("\\p{L} \\p{L}");

    /** Two operands side by side, as in "7th ed." and "p. 337". */
    private static final Pattern PHRASE = Pattern.compile("[\\p{L}\\p{N}.] [\\p{L}\\p{N}]");

    /**
     * One of them.
     *
     * @param line the first that it is on
     * @param isOpen whether it leaves a quote open
     * @param isLong whether that is so only as far as the most lines of a cell
     */
    record Entry(List<String> cells, long line, boolean isOpen, boolean isLong) {}

    private final BufferedReader reader;
    private final Header header;
    private final CSVFormat lenient;
    private final CSVFormat strict;
    private final CSVFormat unquoted;

    /** Lines that were looked at, and are still to be taken. */
    private final List<String> ahead = new ArrayList<>();

    private long line;

    Records(BufferedReader reader, Header header) {
        this.reader = reader;
        this.header = header;
        this.lenient = Header.format(header.delimiter());
        this.strict = lenient.builder().setTrailingData(false).get();
        this.unquoted = lenient.builder().setQuote(null).get();
        this.line = header.line();
    }

    Optional<Entry> next() throws IOException {
        String first = peek(0);
        if (first == null) {
            return Optional.empty();
        }
        Optional<List<String>> whole = Header.cells(first, lenient);
        StringBuilder text = new StringBuilder(first);
        int count = 1;
        for (String more; whole.isEmpty() && count < MOST_LINES && (more = peek(count)) != null; count++) {
            text.append('\n').append(more);
            whole = more.contains("\"") ? Header.cells(text.toString(), strict) : whole;
            // The line that closes an early cell holds the rest of its row, and so looks like one.
            if (whole.isEmpty()
                    ? isRow(closed(more))
                    : isRow(bare(first)) && (isRow(closed(more)) || isRow(bare(more)))) {
                whole = Optional.empty();
                break;
            }
        }
        int taken = whole.isPresent() ? count : 1;
        Entry found = new Entry(
                whole.orElseGet(() -> mended(first)),
                line + 1,
                whole.isEmpty(),
                whole.isEmpty() && count == MOST_LINES);
        ahead.subList(0, taken).clear();
        line += taken;
        return Optional.of(found);
    }

    private @Nullable String peek(int index) throws IOException {
        String read = index < ahead.size() ? ahead.get(index) : reader.readLine();
        if (read != null && index == ahead.size()) {
            ahead.add(read);
        }
        return read;
    }

    private List<String> closed(String text) {
        return Header.cells(text, lenient)
                .or(() -> Header.cells(text + '"', lenient))
                .orElse(List.of(text));
    }

    /** The cells of a line without its quotes. */
    private List<String> bare(String text) {
        return closed(text.replace("\"", ""));
    }

    /** A quote that is a whole cell is a ditto mark. Any other that is left open ends with its line. */
    private List<String> mended(String text) {
        List<String> cells = Header.cells(text, unquoted).orElse(List.of());
        return cells.contains("\"") && cells.size() == header.names().size() ? cells : closed(text);
    }

    /**
     * Whether a line has something like a formula where a row must have one, and either its limits or as many cells as the header.
     * Prose has two words in a row, or a long word in place of f and no such limits as a row would have.
     */
    private boolean isRow(List<String> cells) {
        Function<String, String> cell = column -> {
            int index = header.names().indexOf(column);
            return index >= 0 && index < cells.size() ? cells.get(index) : "";
        };
        Predicate<String> filled = column -> !cell.apply(column).isEmpty()
                && !PROSE.matcher(cell.apply(column)).find();
        boolean limited = filled.test("circle") || (filled.test("from") && filled.test("to"));
        boolean full = cells.size() == header.names().size();
        return filled.test("f")
                && (WORD.matcher(cell.apply("f")).matches()
                        ? full && Stream.of("from", "to").map(cell).noneMatch(PHRASE.asPredicate())
                        : full || limited);
    }
}
