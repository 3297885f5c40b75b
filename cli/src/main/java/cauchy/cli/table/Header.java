package cauchy.cli.table;

import cauchy.internal.problem.IntegralText;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The line of a table that names its columns, as they were written and in lower case, and the delimiter that it shows. */
record Header(char delimiter, List<String> written, List<String> names, int line) {
    /** The columns that multiply the integrand, and whose names a formula may well use. */
    static final List<String> FACTORS = List.of("pole", "order", "omega", "alpha", "beta");

    static final List<String> COLUMNS = Stream.concat(
                    Stream.of("id"), Stream.of(IntegralText.Field.values()).map(IntegralText.Field::column))
            .toList();

    private static final List<String> REQUIRED = List.of("f", "from", "to");

    /** A title or notes above the header may take this many lines. */
    private static final int MOST_LINES = 100;

    /** The names in it may have so many line breaks in all. */
    private static final int MOST_WRAPS = 20;

    private Header(char delimiter, List<String> written, int line) {
        this(
                delimiter,
                written,
                written.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList(),
                line);
    }

    /** The column that gives a name its value, or -1. Its header must be written just so, unless it is one of ours. */
    int columnOf(String name) {
        if (List.of("id", "f", "let").contains(name)) {
            return -1;
        }
        return written.contains(name) ? written.indexOf(name) : FACTORS.contains(name) ? names.indexOf(name) : -1;
    }

    /** Reads up to and including the header. */
    static Header read(BufferedReader reader) throws IOException {
        Header nearest = new Header(',', List.of(), 0);
        List<String> lines = new ArrayList<>();
        int open = 0;
        for (String text; lines.size() < MOST_LINES && (text = reader.readLine()) != null; ) {
            lines.add(text);
            for (char delimiter : new char[] {'\t', ';', ',', '|'}) {
                Header header = new Header(delimiter, lastNames(lines, delimiter), lines.size());
                if (header.missing().isEmpty()) {
                    return header.checked();
                }
                nearest = header.missing().size() < nearest.missing().size() ? header : nearest;
                if (open == 0
                        && header.written.isEmpty()
                        && new Header(delimiter, names(text + '"', delimiter), 0)
                                .missing()
                                .isEmpty()) {
                    open = lines.size();
                }
            }
        }
        throw new IllegalArgumentException(
                open > 0
                        ? "the header on line " + open + " leaves a quote open; close it"
                        : nearest.line == 0
                                ? "the file has no header; its first line must name the columns, at least f, from and to"
                                : "the header on line " + nearest.line + " lacks the column "
                                        + String.join(" and ", nearest.missing()));
    }

    /** Those that end on the last line. A name may be wrapped, unless a delimiter in it shows that it may have swallowed a row. */
    private static List<String> lastNames(List<String> lines, char delimiter) {
        int last = lines.size() - 1;
        for (int first = Math.max(0, last - MOST_WRAPS);
                first < last && lines.get(last).contains("\"");
                first++) {
            List<String> names = names(String.join("\n", lines.subList(first, last + 1)), delimiter);
            if (!names.isEmpty()
                    && names.stream()
                            .noneMatch(
                                    name -> name.contains("\n") && name.indexOf(delimiter, name.indexOf('\n')) >= 0)) {
                return names;
            }
        }
        return names(lines.get(last), delimiter);
    }

    private static List<String> names(String text, char delimiter) {
        return cells(text.replace("\uFEFF", "").replaceFirst("^#\\s*", ""), format(delimiter))
                .orElse(List.of());
    }

    /** Those of a text, trimmed; or none if it is no single record, as when a quote in it is open. */
    static Optional<List<String>> cells(String text, CSVFormat format) {
        try (CSVParser parser = CSVParser.parse(text, format)) {
            List<CSVRecord> records = parser.getRecords();
            return records.size() > 1
                    ? Optional.empty()
                    : Optional.of(records.stream()
                            .flatMap(CSVRecord::stream)
                            .map(Header::trimmed)
                            .toList());
        } catch (IOException | UncheckedIOException e) {
            return Optional.empty();
        }
    }

    private static String trimmed(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** Any space, an invisible mark, or the old end-of-file character. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || Character.getType(c) == Character.FORMAT
                || c == 0x1A;
    }

    static CSVFormat format(char delimiter) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(delimiter != '\t')
                .setTrailingData(true)
                .get();
    }

    private List<String> missing() {
        return REQUIRED.stream()
                .filter(name -> !names.contains(name) && (name.equals("f") || !names.contains("circle")))
                .toList();
    }

    private Header checked() {
        for (String name : COLUMNS) {
            if (names.indexOf(name) != names.lastIndexOf(name)) {
                throw new IllegalArgumentException(
                        "the header on line " + line + " has two columns named " + name + "; remove one");
            }
        }
        return this;
    }

    /** A note on the columns that are not read, with the likely meaning of any that looks misspelt. */
    Optional<String> ignored(Collection<String> alsoRead) {
        List<String> others = names.stream()
                .filter(name -> !name.isEmpty() && !COLUMNS.contains(name) && !alsoRead.contains(name))
                .distinct()
                .map(name -> COLUMNS.stream()
                        .filter(known -> known.length() > 3
                                && !names.contains(known)
                                && (name.startsWith(known.substring(0, 3)) || name.endsWith(known.substring(1))))
                        .findFirst()
                        .map(known -> name + " (did you mean " + known + "?)")
                        .orElse(name))
                .toList();
        return others.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "ignoring the columns " + String.join(", ", others).replaceAll("\\p{Cc}", " "));
    }
}
