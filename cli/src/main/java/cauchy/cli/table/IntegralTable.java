package cauchy.cli.table;

import cauchy.internal.problem.IntegralText;
import cauchy.internal.problem.IntegralText.Field;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file of integrals, read one row at a time. */
public final class IntegralTable implements AutoCloseable {
    /** The column that groups the rows in a study. */
    public static final String FAMILY = "family";

    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    private static final Pattern FRACTION = Pattern.compile("[-+−]?\\d+([.,])\\d+([eE][-+]?\\d+)?");

    /** A number that may as well be a whole one with its thousands marked. */
    private static final Pattern THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}");

    private final Header header;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final Decimal decimal;
    private final Consumer<String> notes;
    private final AtomicBoolean noted = new AtomicBoolean();
    private boolean broken;

    /** The decimal marks that cells other than poles have shown so far. */
    private final Set<Decimal> marks = EnumSet.noneOf(Decimal.class);

    /** What a comma between digits means. */
    public enum Decimal {
        /** Whatever the file shows it to be. Where it shows nothing, the row is refused as ambiguous. */
        AUTO,
        /** Never a decimal mark. */
        POINT,
        /** Always a decimal mark. Poles are then separated by semicolons, or by a comma and a space. */
        COMMA
    }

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
     * @param alsoRead further columns that the caller uses
     * @param notes receives what the user should know of how the file is read
     */
    public IntegralTable(
            InputStream in,
            @Nullable Charset encoding,
            Decimal decimal,
            Collection<String> alsoRead,
            Consumer<String> notes)
            throws IOException {
        BufferedReader reader = new BufferedReader(TextDecoder.open(in, encoding, notes));
        this.header = Header.read(reader);
        this.parser = CSVParser.parse(reader, Header.format(header.delimiter()));
        this.records = parser.iterator();
        this.decimal = decimal;
        this.notes = notes;
        header.ignored(alsoRead).ifPresent(notes);
    }

    /** The next row that is not empty. A row that cannot be read is returned too, and throws when its integral is asked for. */
    public Optional<Row> next() {
        while (!broken) {
            long line = header.line() + parser.getCurrentLineNumber() + 1;
            try {
                if (!records.hasNext()) {
                    break;
                }
                List<String> cells =
                        records.next().stream().map(IntegralTable::trimmed).toList();
                if (!cells.stream().allMatch(String::isEmpty) && !isComment(cells)) {
                    return Optional.of(row(cells, line));
                }
            } catch (UncheckedIOException e) {
                broken = true;
                return Optional.of(new Row(Long.toString(line), Long.toString(line), () -> {
                    throw new IllegalArgumentException(
                            "the rest of the file, from line " + line + ", cannot be read; a quote may be open", e);
                }));
            }
        }
        return Optional.empty();
    }

    private boolean isComment(List<String> cells) {
        return cells.get(0).startsWith("#") && cells.stream().skip(1).allMatch(String::isEmpty);
    }

    private Row row(List<String> cells, long line) {

        for (int i = 0; i < Math.min(cells.size(), header.names().size()); i++) {
            Matcher number = FRACTION.matcher(cells.get(i));
            if (number.matches()
                    && !List.of("id", "pole", "order").contains(header.names().get(i))) {
                marks.add(number.group(1).equals(",") ? Decimal.COMMA : Decimal.POINT);
            }
        }
        Decimal shown = marks.size() == 1 ? marks.iterator().next() : Decimal.AUTO;
        // A stray comma may have pushed even an empty cell beyond the header.
        boolean overlong = cells.stream()
                .skip(header.names().size())
                .anyMatch(cell -> header.delimiter() == ',' || !cell.isEmpty());
        String id = cell(cells, "id", Long.toString(line));
        return new Row(id, cell(cells, FAMILY, id), () -> {
            if (overlong) {
                throw new IllegalArgumentException("line " + line + " has " + cells.size() + " cells under "
                        + header.names().size() + " columns; put quotes round a cell that holds the delimiter");
            }
            return IntegralText.read(field -> formula(field, cell(cells, field.column(), ""), shown), "");
        });
    }

    private String cell(List<String> cells, String column, String fallback) {
        int index = header.names().indexOf(column);
        return index < 0 || index >= cells.size() || cells.get(index).isEmpty() ? fallback : cells.get(index);
    }

    /** A cell as a formula, or for poles and orders as a list with commas. A spreadsheet's marks for text and formulas are dropped. */
    private String formula(Field field, String cell, Decimal shown) {
        String text = cell.replaceFirst("^['=]", "");
        boolean list = field == Field.POLE || field == Field.ORDER;
        if (field != Field.ORDER && DECIMAL_COMMA.matcher(text).find() && isDecimalComma(field, text, shown)) {
            text = DECIMAL_COMMA.matcher(text).replaceAll(".");
        }
        return list ? text.replace(';', ',') : text;
    }

    private boolean isDecimalComma(Field field, String text, Decimal shown) {
        if (decimal != Decimal.AUTO) {
            return decimal == Decimal.COMMA;
        }
        if (text.contains(".")) {
            return false;
        }
        if (field == Field.POLE) {
            return isOnePole(text, shown);
        }
        if (header.delimiter() != ';' && THOUSANDS.matcher(text).matches()) {
            throw new IllegalArgumentException("the " + field.column() + " '" + text
                    + "' is ambiguous: its comma may mark decimals or thousands; remove it, or give --decimal comma");
        }
        return true;
    }

    /** Whether the commas between digits in a list of poles are decimal marks. The other numbers in the file may settle it. */
    private boolean isOnePole(String text, Decimal shown) {
        if (text.contains(";") || text.contains(", ")) {
            return true;
        }
        boolean single = text.indexOf(',') == text.lastIndexOf(',');
        boolean suspect = header.delimiter() == ';' || text.matches("[-+−]?0,.*");
        if (single ? shown == Decimal.AUTO && suspect : shown == Decimal.COMMA || (shown == Decimal.AUTO && suspect)) {
            throw new IllegalArgumentException(
                    "the pole '" + text
                            + "' is ambiguous: a comma may mark decimals or separate poles; say which with --decimal comma or --decimal point");
        }
        if (single && !noted.getAndSet(true)) {
            notes.accept("a pole such as '" + text + "' is read as "
                    + (shown == Decimal.COMMA
                            ? "one, with a decimal comma; for two give --decimal point"
                            : "two poles; for one with a decimal comma give --decimal comma"));
        }
        return shown == Decimal.COMMA;
    }

    static String trimmed(String cell) {
        return cell.replaceAll("^[\\s\\p{Z}\\p{Cf}\\x1A]+|[\\s\\p{Z}\\p{Cf}\\x1A]+$", "");
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
