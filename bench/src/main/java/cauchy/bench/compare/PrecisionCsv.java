package cauchy.bench.compare;

import cauchy.Backend;
import cauchy.precision.budget.ErrorBudget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The total errors in a run's {@code precision.csv}. That of a method which failed is infinite.
 *
 * <p>In format 1 every row had whatever guard digits its method takes by default. From format 2 a row is strict, and is followed by a
 * marked one wherever guard digits make a difference. So the default figures of both formats mean the same, and can be compared.
 */
record PrecisionCsv(Map<ErrorKey, Double> byDefault, Map<ErrorKey, Double> strict, Map<String, Double> evaluations) {
    static PrecisionCsv read(String csv, int formatVersion) {
        Map<ErrorKey, Double> plain = new LinkedHashMap<>();
        Map<ErrorKey, Double> guarded = new LinkedHashMap<>();
        Map<String, Double> evaluations = new LinkedHashMap<>();
        try (CSVParser parser =
                CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().get())) {
            for (CSVRecord row : parser) {
                boolean failed = !row.get("failure").isEmpty();
                // Format 1 did not count the values that were taken with guard digits.
                if (formatVersion > 1 && !failed && row.get("rule").equals("automatic")) {
                    evaluations.put(
                            row.get("problem") + ", " + row.get("backend"), Double.parseDouble(row.get("evaluations")));
                }
                if (failed || !row.get("total").isEmpty()) {
                    (row.get("backend").endsWith(ErrorBudget.GUARDED) ? guarded : plain)
                            .put(
                                    key(row),
                                    failed
                                            ? Double.POSITIVE_INFINITY
                                            : Double.parseDouble(
                                                    row.get("total").replace("inf", "Infinity")));
                }
            }
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            throw new IllegalArgumentException("its precision.csv is truncated or damaged", e);
        }
        Map<ErrorKey, Double> byDefault = new LinkedHashMap<>(plain);
        byDefault.putAll(guarded);
        return new PrecisionCsv(byDefault, formatVersion == 1 ? Map.of() : plain, evaluations);
    }

    private static ErrorKey key(CSVRecord row) {
        String backend = row.get("backend").replace(ErrorBudget.GUARDED, "");
        return backend.isEmpty()
                ? ErrorKey.failure(row.get("rule"), row.get("problem"))
                : new ErrorKey(
                        row.get("rule"),
                        row.get("problem"),
                        Integer.parseInt(row.get("n")),
                        Backend.valueOf(backend.toUpperCase(Locale.ROOT).replace('-', '_')));
    }
}
