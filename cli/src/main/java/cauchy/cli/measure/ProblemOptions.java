package cauchy.cli.measure;

import cauchy.cli.table.IntegralTable;
import cauchy.cli.table.TableOptions;
import cauchy.precision.PrecisionStudy;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that put a user's own integrals in place of ours. */
final class ProblemOptions {
    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "Study your own integrals, in the format of batch. A column family groups them.")
    @Nullable
    String file;

    @Mixin
    TableOptions reading;

    /** The rows, if a file was named. The peers have no part in them. */
    Optional<List<PrecisionStudy.Submission>> read(boolean peers, PrintWriter err) throws IOException {
        if (file == null) {
            return Optional.empty();
        }
        if (peers) {
            throw new IllegalArgumentException(
                    "--peers is for the public test sets, so it does not go with --problems");
        }
        List<PrecisionStudy.Submission> rows = new ArrayList<>();
        try (IntegralTable table = reading.open(file, List.of(IntegralTable.FAMILY), err)) {
            for (Optional<IntegralTable.Row> next = table.next(); next.isPresent(); next = table.next()) {
                IntegralTable.Row row = next.get();
                rows.add(new PrecisionStudy.Submission(row.id(), row.family(), row.integral()));
            }
        }
        return Optional.of(rows);
    }
}
