package cauchy.bench.compare;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Reads JMH's CSV and SCSV. They follow the locale of the machine that wrote them, and keep no forks. */
final class JmhCsv {
    private static final List<String> REQUIRED = List.of("benchmark", "mode", "score", "unit");
    private static final String PARAM = "param:";

    private JmhCsv() {}

    static Results read(String text) {
        for (char delimiter : new char[] {',', ';', '\t'}) {
            List<String> lines = text.lines()
                    .dropWhile(line -> !names(line, delimiter).stream()
                            .map(name -> name.toLowerCase(Locale.ROOT))
                            .toList()
                            .containsAll(REQUIRED))
                    .toList();
            if (!lines.isEmpty()) {
                return read(lines, delimiter);
            }
        }
        throw new IllegalArgumentException(
                "it is not a JMH result: it is neither JSON nor a table with the columns Benchmark, Mode, Score and Unit");
    }

    private static List<String> names(String line, char delimiter) {
        try {
            return rows(line, delimiter).stream().flatMap(List::stream).toList();
        } catch (IllegalArgumentException e) {
            return List.of();
        }
    }

    private static List<List<String>> rows(String text, char delimiter) {
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.DEFAULT
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(delimiter != '\t')
                        .get())) {
            return parser.stream()
                    .map(row -> row.stream()
                            .map(cell -> cell.replace('\u00a0', ' ').strip())
                            .toList())
                    .filter(row -> !row.stream().allMatch(String::isEmpty))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new IllegalArgumentException("it is truncated or damaged: a quote is never closed", e);
        }
    }

    private static Results read(List<String> lines, char delimiter) {
        List<List<String>> rows = rows(String.join("\n", lines), delimiter);
        List<String> header =
                rows.get(0).stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        List<Score> scores = new ArrayList<>();
        for (int i = 1; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            // Percentiles and profilers' results follow their benchmark, after a colon. They may have any unit.
            boolean secondary = row.size() > header.indexOf("benchmark")
                    && row.get(header.indexOf("benchmark")).contains(":");
            if (row.size() <= header.indexOf("unit")
                    || !(secondary || row.get(header.indexOf("unit")).matches(".+/.+|\\W*[a-z%#]*"))
                    || row.stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty())) {
                throw new IllegalArgumentException("it is truncated or damaged: row " + (i + 1) + " has " + row.size()
                        + " cells under " + header.size() + " columns");
            }
            String benchmark = row.get(header.indexOf("benchmark"));
            String unit = row.get(header.indexOf("unit"));
            Map<String, String> params = new TreeMap<>();
            for (int j = 0; j < Math.min(row.size(), header.size()); j++) {
                if (header.get(j).startsWith(PARAM) && !row.get(j).isEmpty()) {
                    params.put(rows.get(0).get(j).substring(PARAM.length()).strip(), row.get(j));
                }
            }
            if (!secondary) {
                String mode = row.get(header.indexOf("mode")).toLowerCase(Locale.ROOT);
                scores.add(new Score(
                        new Score.Key(benchmark, params, mode, threads(row, header.indexOf("threads"), i + 1)),
                        Score.costOf(mode, unit).applyAsDouble(number(row.get(header.indexOf("score")), i + 1)),
                        Score.unitOf(mode, unit),
                        List.of(),
                        List.of(),
                        false));
            }
        }
        return Results.of(scores, Map.of());
    }

    private static int threads(List<String> row, int column, int number) {
        String cell = column < 0 || column >= row.size() ? "" : row.get(column);
        if (!cell.matches("(\\d{1,9}([.,]0*)?)?")) {
            throw new IllegalArgumentException(
                    "the threads '" + cell + "' in row " + number + " are not a whole number");
        }
        return cell.isEmpty() ? 1 : (int) number(cell, number);
    }

    /** JMH never groups thousands, so a comma is the decimal mark. */
    private static double number(String text, int row) {
        try {
            return Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("the score '" + text + "' in row " + row + " is not a number", e);
        }
    }
}
