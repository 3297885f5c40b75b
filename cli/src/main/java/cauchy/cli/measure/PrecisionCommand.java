package cauchy.cli.measure;

import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.PrecisionPart;
import cauchy.cli.table.IntegralTable;
import cauchy.cli.table.TableOptions;
import cauchy.precision.PrecisionStudy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The precision study alone. */
@Command(
        name = "precision",
        sortOptions = false,
        header = "Measure truncation and round-off against references.",
        footer = {"", "Examples:", "  cauchy precision --only chebyshev", "  cauchy precision --problems mine.csv"})
public final class PrecisionCommand extends Subcommand {
    @Mixin
    RunOptions run;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            description = "One integral, family or rule; or transforms, equations, formulations or honesty.")
    String only = "";

    @Option(
            names = "--problems",
            paramLabel = "FILE",
            description = "Study your own integrals, in the format of batch. A column family groups them.")
    @Nullable
    String problems;

    @Mixin
    TableOptions reading;

    @Override
    protected ExitStatus execute() throws IOException {
        return run.run(
                this,
                List.of(new PrecisionPart(
                        problems == null
                                ? PrecisionStudy.ofCatalogue(run.full, only, List.of())
                                : PrecisionStudy.ofSubmissions(run.full, only, read(problems)))));
    }

    private List<PrecisionStudy.Submission> read(String file) throws IOException {
        List<PrecisionStudy.Submission> cases = new ArrayList<>();
        try (IntegralTable table = reading.open(file, List.of(IntegralTable.FAMILY), err())) {
            for (Optional<IntegralTable.Row> next = table.next(); next.isPresent(); next = table.next()) {
                IntegralTable.Row row = next.get();
                cases.add(new PrecisionStudy.Submission(row.id(), row.family(), row.integral()));
            }
        }
        return cases;
    }
}
