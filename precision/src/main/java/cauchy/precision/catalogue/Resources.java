package cauchy.precision.catalogue;

import cauchy.internal.problem.IntegralText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** The tables that ship with this module. */
public final class Resources {
    private static final CSVFormat TSV = CSVFormat.TDF
            .builder()
            .setQuote(null)
            .setIgnoreSurroundingSpaces(false)
            .setHeader()
            .setCommentMarker('#')
            .get();

    private Resources() {}

    /** A row, by the names of its columns. */
    public record Row(Map<String, String> cells) {
        /** A missing cell is empty. */
        public String get(String column) {
            return cells.getOrDefault(column, "");
        }

        /** The integral in the columns that a batch table has. */
        public IntegralText integral() {
            return IntegralText.read(field -> get(field.column()), "");
        }
    }

    /** The rows of a tab-separated resource, named from the package {@code cauchy.precision}. */
    public static List<Row> table(String name) {
        try (InputStream in = Objects.requireNonNull(
                        Resources.class.getResourceAsStream(name.startsWith("/") ? name : "/cauchy/precision/" + name),
                        name);
                CSVParser parser = CSVParser.parse(in, StandardCharsets.UTF_8, TSV)) {
            return parser.stream().map(row -> new Row(row.toMap())).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
