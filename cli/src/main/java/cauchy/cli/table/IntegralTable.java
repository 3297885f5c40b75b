package cauchy.cli.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A CSV or TSV file of integrals, read one row at a time. */
public final class IntegralTable implements AutoCloseable {
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");

    /** A number that may as well be a whole one with its thousands marked. */
    private static final Pattern THOUSANDS = Pattern.compile("[-+−]?[1-9]\\d{0,2},\\d{3}");

    private final Header header;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final Decimal decimal;
    private boolean broken;

    /** What a comma between digits means. */
    public enum Decimal {
        /** A decimal mark, unless it could as well separate two poles, or thousands in a file without semicolons. */
        AUTO,
        /** Never a decimal mark. */
        POINT,
        /** Always a decimal mark. Poles are then separated by semicolons, or by a comma and a space. */
        COMMA
    }

    /**
     * One row. Its cells are read when they are asked for, and throw IllegalArgumentException if they are ambiguous.
     *
     * @param id the row's own, or else its line number
     */
    public record Row(String id, UnaryOperator<String> cell) {}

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
        header.ignored(alsoRead).ifPresent(notes);
    }

    /** The next row that is not empty. A row that cannot be read is returned too, and throws when its cells are asked for. */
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
                return Optional.of(new Row(Long.toString(line), column -> {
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
        UnaryOperator<String> raw = column -> {
            int index = header.names().indexOf(column);
            return index < 0 || index >= cells.size() ? "" : cells.get(index);
        };
        // A stray comma may have pushed even an empty cell beyond the header.
        boolean overlong = cells.stream()
                .skip(header.names().size())
                .anyMatch(cell -> header.delimiter() == ',' || !cell.isEmpty());
        return new Row(raw.apply("id").isEmpty() ? Long.toString(line) : raw.apply("id"), column -> {
            if (overlong) {
                throw new IllegalArgumentException("line " + line + " has " + cells.size() + " cells under "
                        + header.names().size() + " columns; put quotes round a cell that holds the delimiter");
            }
            return Header.COLUMNS.indexOf(column) > 0 ? formula(column, raw.apply(column)) : raw.apply(column);
        });
    }

    /** A cell as a formula, or for poles and orders as a list with commas. A spreadsheet's marks for text and formulas are dropped. */
    private String formula(String column, String cell) {
        String text = cell.replaceFirst("^['=]", "");
        boolean list = column.equals("pole") || column.equals("order");
        if (!column.equals("order") && DECIMAL_COMMA.matcher(text).find() && isDecimalComma(column, text)) {
            text = DECIMAL_COMMA.matcher(text).replaceAll(".");
        }
        return list ? text.replace(';', ',') : text;
    }

    private boolean isDecimalComma(String column, String text) {
        if (decimal != Decimal.AUTO) {
            return decimal == Decimal.COMMA;
        }
        if (text.contains(".")) {
            return false;
        }
        boolean pole = column.equals("pole");
        if (pole && (text.contains(";") || text.contains(", "))) {
            return true;
        }
        if (pole && text.indexOf(',') != text.lastIndexOf(',')) {
            return false;
        }
        if (pole) {
            throw new IllegalArgumentException(
                    "the pole '" + text
                            + "' is ambiguous: it may be one pole with a decimal comma, or two poles; say which with --decimal comma or --decimal point");
        }
        if (header.delimiter() != ';' && THOUSANDS.matcher(text).matches()) {
            throw new IllegalArgumentException("the " + column + " '" + text
                    + "' is ambiguous: its comma may mark decimals or thousands; remove it, or give --decimal comma");
        }
        return true;
    }

    static String trimmed(String cell) {
        return cell.replaceAll("^[\\s\\p{Z}\\p{Cf}\\x1A]+|[\\s\\p{Z}\\p{Cf}\\x1A]+$", "");
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}
