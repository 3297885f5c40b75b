package cauchy.bench.regression;

import cauchy.bench.process.Jvm;
import cauchy.bench.process.Processes;
import cauchy.bench.process.TemporaryFolder;
import cauchy.bench.process.TextFiles;
import cauchy.internal.problem.StatedIntegral;
import cauchy.precision.catalogue.Catalogue;
import cauchy.precision.catalogue.NamedIntegral;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;

/** The values of f that a build's automatic integrator takes on each integral of the catalogue. Every release can be asked, by {@code batch}. */
public final class EvaluationCounts {
    /** {@code batch} exits with this if it cannot read a row, as an older build may not. */
    private static final int INVALID_ROW = 2;

    private EvaluationCounts() {}

    /** The counts by integral. One that does not converge has an infinite count, and one that the build cannot read has none. */
    public static Map<String, Double> of(Path jar) throws IOException {
        Path table = TextFiles.write(TemporaryFolder.create().resolve("catalogue.tsv"), table());
        String printed = Processes.run(
                        List.of(
                                Jvm.plain().java().toString(),
                                "-jar",
                                jar.toString(),
                                "batch",
                                table.toString(),
                                "--decimal",
                                "point",
                                "--json"),
                        INVALID_ROW)
                .output();
        ObjectMapper json = new ObjectMapper();
        Map<String, Double> counts = new LinkedHashMap<>();
        for (String line : printed.lines().toList()) {
            JsonNode row = json.readTree(line);
            String status = row.path("status").asText();
            if (!status.equals("invalid")) {
                counts.put(
                        row.path("id").asText(),
                        status.equals("not-converged")
                                ? Double.POSITIVE_INFINITY
                                : row.path("evaluations").asDouble());
            }
        }
        return counts;
    }

    /** The catalogue as a table of integrals. */
    public static String table() {
        StringBuilder text =
                new StringBuilder(line("id", "f", "from", "to", "pole", "order", "omega", "alpha", "beta"));
        for (NamedIntegral named : Catalogue.cases(true)) {
            StatedIntegral integral = named.integral();
            text.append(line(
                    named.id(),
                    integral.f(),
                    integral.from(),
                    integral.to(),
                    integral.poles().stream().map(pole -> pole.at().toString()).collect(Collectors.joining(",")),
                    integral.poles().stream()
                            .map(pole -> Integer.toString(pole.order()))
                            .collect(Collectors.joining(",")),
                    integral.omega(),
                    integral.alpha(),
                    integral.beta()));
        }
        return text.toString();
    }

    private static String line(Object... cells) {
        return CSVFormat.TDF.format(cells) + "\n";
    }
}
