package cauchy.cli.table;

import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.problem.IntegralText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file of integrals, read one row at a time. */
public final class IntegralTable implements AutoCloseable {
    /** The column that groups the rows in a study. */
    public static final String FAMILY = "family";

    /** The columns in which a comma between digits need not be a decimal mark. */
    private static final List<String> LISTS = List.of("id", "pole", "order", "via", "circle");

    private final Header header;
    private final BufferedReader reader;
    private final Records records;
    private final DecimalMarks marks;
    private final Names common;
    private final Consumer<String> notes;

    /** The columns that are read, or that some row has taken for a parameter. */
    private final Set<String> used;

    private boolean malformed;
    private boolean ended;

    /**
     * One row.
     *
     * @param id the row's own, or else its line number
     * @param family the row's own, or else its id
     * @param integral reads it, and throws IllegalArgumentException if a cell is ambiguous or wrong
     */
    public record Row(String id, String family, Supplier<IntegralText> integral) {}

    /**
     * Opens a table and reads its header.
     *
     * @param common the definitions that hold for every row
     * @param alsoRead further columns that the caller uses
     * @param notes receives what the user should know of how the file is read
     */
    public IntegralTable(
            InputStream in,
            @Nullable Charset encoding,
            DecimalMarks.Decimal decimal,
            Names common,
            Collection<String> alsoRead,
            Consumer<String> notes)
            throws IOException {
        this.reader = new BufferedReader(TextDecoder.open(in, encoding, notes));
        this.header = Header.read(reader);
        this.records = new Records(reader, header);
        this.marks = new DecimalMarks(decimal, header.delimiter(), notes);
        this.common = common;
        this.notes = notes;
        this.used = new HashSet<>(alsoRead);
    }

    /** The next row that is not empty. A row that cannot be read is returned too, and throws when its integral is asked for. */
    public Optional<Row> next() throws IOException {
        for (Optional<Records.Entry> next = records.next(); next.isPresent(); next = records.next()) {
            Records.Entry entry = next.get();
            if (entry.isOpen()) {
                malformed = true;
                notes.accept("line " + entry.line() + " leaves a quote open"
                        + (entry.isLong() ? " for " + Records.MOST_LINES + " lines, the most that a cell may have" : "")
                        + "; it is taken to end on that line");
            }
            if (!entry.cells().stream().allMatch(String::isEmpty) && !isComment(entry.cells())) {
                return Optional.of(row(entry));
            }
        }
        ended = true;
        return Optional.empty();
    }

    /** Whether some line so far has left a quote open. */
    public boolean isMalformed() {
        return malformed;
    }

    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#") && cells.stream().skip(1).allMatch(String::isEmpty);
    }

    private Row row(Records.Entry entry) {
        List<String> cells = entry.cells();
        long line = entry.line();

        for (int i = 0; i < Math.min(cells.size(), header.names().size()); i++) {
            if (!LISTS.contains(header.names().get(i))) {
                marks.see(cells.get(i));
            }
        }
        TableRow row = new TableRow(header, cells, marks, common);
        row.parameters().values().stream()
                .filter(column -> column >= 0)
                .map(header.names()::get)
                .forEach(this::use);
        // A stray comma may have pushed even an empty cell beyond the header.
        boolean overlong = cells.stream()
                .skip(header.names().size())
                .anyMatch(cell -> header.delimiter() == ',' || !cell.isEmpty());
        String id = row.cell("id").isEmpty() ? Long.toString(line) : row.cell("id");
        return new Row(id, row.cell(FAMILY).isEmpty() ? id : row.cell(FAMILY), () -> {
            if (entry.isOpen() && cells.size() < header.names().size()) {
                throw new IllegalArgumentException(
                        "line " + line + " leaves a quote open, so its later cells cannot be told apart");
            }
            if (overlong) {
                throw new IllegalArgumentException("line " + line + " has " + cells.size() + " cells under "
                        + header.names().size() + " columns; put quotes round a cell that holds the delimiter");
            }
            return row.integral();
        });
    }

    private void use(String column) {
        if (used.add(column) && Header.FACTORS.contains(column)) {
            notes.accept("where a formula uses the name " + column
                    + ", that column gives its value and is no factor of the integrand");
        }
    }

    /** Names the columns that were not read. Only all the rows can tell which those are. */
    @Override
    public void close() throws IOException {
        header.ignored(used).filter(note -> ended).ifPresent(notes);
        reader.close();
    }
}
