package cauchy.cli.compare;

import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Results;
import cauchy.bench.compare.RevisionRace;
import cauchy.bench.workload.Workload;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.Progress;
import cauchy.cli.run.RunFolder;
import cauchy.precision.Job;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The regression gate. */
@Command(
        name = "compare",
        sortOptions = false,
        header = "Compare runs, or any JMH result files.",
        description =
                "Judges the last against the one before, and shows the trend if there are more. Exits with 1 if anything is slower, allocates more, or has lost digits.",
        footer = {
            "",
            "Examples:",
            "  cauchy compare results/baseline/study results/runs/today",
            "  cauchy compare --git main --only nodes --markdown"
        })
public final class CompareCommand extends Subcommand {
    @Parameters(
            paramLabel = "OLD NEW",
            hideParamSyntax = true,
            description = "Runs' folders, or JMH results in JSON or CSV, oldest first.")
    List<Path> runs = new ArrayList<>();

    @Option(names = "--threshold", paramLabel = "PERCENT", description = "The change that matters. Default: 5.")
    double threshold = 5;

    @Option(
            names = "--git",
            paramLabel = "REV",
            description = "Build this revision aside, and race it against the working tree.")
    @Nullable
    String revision;

    @Option(names = "--only", paramLabel = "WORKLOAD", description = "With --git: one workload.")
    @Nullable
    String only;

    @Option(
            names = {"-f", "--forks"},
            paramLabel = "N",
            description = "With --git: the forks a side. Default: 5.")
    int forks = 5;

    @Option(names = "--all", description = "List the benchmarks that could not be judged too, however many they are.")
    boolean all;

    @Option(names = "--markdown", description = "Print Markdown, for a pull request.")
    boolean markdown;

    @Option(names = "--json", description = "Print one JSON object a benchmark.")
    boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write a report with charts into a new folder.")
    @Nullable
    Path out;

    @Override
    protected ExitStatus execute() throws IOException {
        if (!(threshold >= 0 && threshold < 1e6) || forks < 1) {
            throw new IllegalArgumentException(
                    "the threshold must be a percentage of at least 0, and the forks at least 1");
        }
        if (revision == null ? runs.size() < 2 || only != null : !runs.isEmpty()) {
            throw new IllegalArgumentException(
                    "give two or more runs, or else --git with a revision; --only goes with --git");
        }
        if (out != null) {
            RunFolder.requireUnused(out);
        }
        List<Results> results = new ArrayList<>(revision == null ? List.of() : race(revision));
        for (Path run : runs) {
            results.add(Results.read(run));
        }
        Comparison comparison =
                Comparison.of(results.get(results.size() - 2), results.get(results.size() - 1), threshold / 100);
        ComparisonReport report = new ComparisonReport(comparison, results, threshold, all);
        comparison
                .warnings()
                .forEach(warning -> err().println("cauchy: warning: " + warning.replaceAll("\\p{Cc}", " ")));
        if (json) {
            report.jsonLines().forEach(out()::println);
        } else {
            out().print(markdown ? report.markdown() : report.plain());
        }
        if (out != null) {
            for (Map.Entry<String, String> file : report.document().files().entrySet()) {
                new RunFolder(out).write(file.getKey(), file.getValue());
            }
        }
        return comparison.hasRegression() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
    }

    private List<Results> race(String old) throws IOException {
        List<Workload> workloads = only == null
                ? Workload.all().stream()
                        .filter(workload -> !workload.comparisons().isEmpty())
                        .toList()
                : List.of(Workload.named(only));
        err().println("cauchy: building " + old + " aside");
        // The jar is cli/target/cauchy.jar in its checkout.
        RevisionRace race = new RevisionRace(
                Path.of(System.getProperty("java.class.path")).toAbsolutePath().resolveSibling("../.."), old);
        List<Job> jobs = race.jobs(workloads, forks);
        Progress progress = new Progress(err(), jobs);
        for (Job job : jobs) {
            progress.starting(job);
            job.work().run();
            progress.finished(job);
        }
        progress.note("finished " + jobs.size() + " forks");
        return race.results();
    }
}
