package cauchy.cli.compute;

import cauchy.Integral;
import cauchy.Result;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import cauchy.cli.report.Csv;
import cauchy.cli.report.JsonLine;
import cauchy.cli.table.IntegralTable;
import cauchy.cli.table.TableOptions;
import cauchy.internal.problem.Goal;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A table of integrals, streamed through all cores. */
@Command(
        name = "batch",
        sortOptions = false,
        header = "Compute a table of integrals.",
        description =
                "The columns are id, f, and the options of integrate: from to via circle pole order omega alpha beta principal let. Any other column that a formula names gives that name its value. A bad row does not stop the rest.",
        footer = {
            "",
            "Example:",
            "  cauchy batch integrals.csv --digits 30 > results.csv",
            "",
            "Exit status: 2 if any row is invalid or leaves a quote open, else 1 if any did not converge."
        })
public final class BatchCommand extends Subcommand {
    private static final List<String> FIELDS =
            List.of("id", "re", "im", "error", "status", "evaluations", "method", "message");

    /** Rows in flight for each core. More keeps the cores busy behind a slow row, and costs only this much memory. */
    private static final int ROWS_PER_CORE = 64;

    @Parameters(paramLabel = "FILE", description = "A CSV or TSV file, or - for standard input.")
    String file = "";

    @Mixin
    AccuracyOptions accuracy;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            description = "Give up on a row after about this many values. Default: 1000000.")
    long maxEvaluations = Goal.DEFAULT_MAX_EVALUATIONS;

    @Mixin
    TableOptions reading;

    @Option(names = "--json", description = "Print one JSON object a row, in place of CSV.")
    boolean json;

    private final AtomicLong rows = new AtomicLong();

    private record Answer(JsonLine fields, ExitStatus status) {}

    @Override
    protected ExitStatus execute() throws IOException {
        // Options that are wrong for every row are refused once.
        accuracy.applyTo(Integral.of("0", 0, 0).maxEvaluations(maxEvaluations)).evaluate();
        int cores = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(cores);
        try (IntegralTable table = reading.open(file, List.of(), err())) {
            if (!json) {
                out().println(Csv.line(FIELDS));
            }
            Semaphore room = new Semaphore(ROWS_PER_CORE * cores);
            // Each row is printed once it and the one before are done, so output keeps up with a slow pipe.
            CompletableFuture<ExitStatus> printed = CompletableFuture.completedFuture(ExitStatus.SUCCESS);
            for (Optional<IntegralTable.Row> next = table.next();
                    next.isPresent() && !out().checkError();
                    next = table.next()) {
                IntegralTable.Row row = next.get();
                room.acquireUninterruptibly();
                printed = printed.thenCombine(
                                CompletableFuture.supplyAsync(() -> compute(row), workers),
                                (status, answer) -> status.worseOf(print(answer)))
                        .whenComplete((status, failure) -> room.release());
            }
            return printed.join().worseOf(table.isMalformed() ? ExitStatus.BAD_INPUT : ExitStatus.SUCCESS);
        } finally {
            workers.shutdownNow();
        }
    }

    private Answer compute(IntegralTable.Row row) {
        JsonLine fields = new JsonLine().with("id", row.id());
        try {
            Result result = accuracy.applyTo(row.integral().get())
                    .maxEvaluations(maxEvaluations)
                    .evaluate();
            return new Answer(ResultFields.addTo(fields, result), ExitStatus.of(result.status()));
        } catch (RuntimeException | StackOverflowError e) {
            FIELDS.stream().skip(1).forEach(name -> fields.with(name, null));
            String message = Objects.requireNonNullElse(e.getMessage(), e.toString());
            return new Answer(
                    fields.with("status", "invalid")
                            .with("evaluations", 0)
                            .with("message", message.lines().findFirst().orElse("")),
                    ExitStatus.BAD_INPUT);
        }
    }

    @Override
    protected String progress() {
        return rows + " rows done";
    }

    private ExitStatus print(Answer answer) {
        rows.incrementAndGet();
        out().println(
                        json
                                ? answer.fields
                                : Csv.line(
                                        FIELDS.stream().map(answer.fields::text).toList()));
        if (answer.status == ExitStatus.BAD_INPUT) {
            err().println(("cauchy: row " + answer.fields.text("id") + ": " + answer.fields.text("message"))
                    .replaceAll("\\p{Cc}", " "));
        }
        return answer.status;
    }
}
