package cauchy.precision.catalogue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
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

    /** The rows of a tab-separated resource, named from this package, each as a function from column to cell. */
    public static List<UnaryOperator<String>> table(String name) {
        try (InputStream in = Objects.requireNonNull(
                        Resources.class.getResourceAsStream(name.startsWith("/") ? name : "/cauchy/precision/" + name),
                        name);
                CSVParser parser = CSVParser.parse(in, StandardCharsets.UTF_8, TSV)) {
            return parser.stream()
                    .<UnaryOperator<String>>map(row -> column -> row.isSet(column) ? row.get(column) : "")
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
