package cauchy.cli.compare;

import cauchy.bench.JmhOptions;
import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Results;
import cauchy.bench.race.BenchmarkJar;
import cauchy.bench.race.RaceTerms;
import cauchy.bench.regression.Race;
import cauchy.bench.regression.Revision;
import cauchy.bench.workload.Workload;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Listings;
import cauchy.cli.command.RaceOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.report.Words;
import cauchy.cli.run.RunFolder;
import cauchy.cli.run.RunRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The regression gate. */
@Command(
        name = "compare",
        sortOptions = false,
        header = "Compare runs, JMH result files, JMH jars, or a git revision.",
        description =
                "Judges the last against the one before, and shows the trend if there are more. Two jars, or a revision and the working tree, are measured until it is decided. "
                        + "Exits with 1 if anything is slower, fails, allocates more, takes more evaluations, or has lost digits.",
        footer = {
            "",
            "Examples:",
            "  cauchy compare results/baseline/study results/runs/today",
            "  cauchy compare --git main --only nodes --markdown",
            "  cauchy compare old.jar target/benchmarks.jar --only Parser --budget 10"
        })
public final class CompareCommand extends Subcommand {
    @Parameters(
            paramLabel = "OLD NEW",
            hideParamSyntax = true,
            description = "Runs' folders or JMH results in JSON or CSV, oldest first; or two JMH jars.")
    List<Path> runs = new ArrayList<>();

    @Option(names = "--threshold", paramLabel = "PERCENT", description = "The change that matters. Default: 5.")
    double threshold = 5;

    @Option(
            names = "--git",
            paramLabel = "REV",
            description = "Build this revision aside, and race it against the working tree.")
    @Nullable
    String revision;

    @Option(
            names = "--only",
            paramLabel = "WORKLOAD",
            description = "With --git, one workload. With jars, JMH's pattern.")
    @Nullable
    String only;

    @Option(
            names = {"-f", "--forks"},
            paramLabel = "N",
            description = "Run just so many forks a side. Default: as many as it takes.")
    @Nullable
    Integer forks;

    @Option(
            names = "--jmh",
            paramLabel = "'OPTIONS'",
            description = "JMH's own options, split at spaces, such as '-p size=100 -t 2'; may be repeated.")
    List<String> jmh = new ArrayList<>();

    @Mixin
    RaceOptions raceOptions;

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
    protected boolean hasOwnProgress() {
        return true;
    }

    @Override
    protected ExitStatus execute() throws IOException {
        if (!(threshold >= 0 && threshold < 1e6) || (forks != null && forks < 1)) {
            throw new IllegalArgumentException(
                    "the threshold must be a percentage of at least 0, and the forks at least 1");
        }
        if (revision == null ? runs.size() < 2 : !runs.isEmpty()) {
            throw new IllegalArgumentException("give two or more runs, two jars, or else --git with a revision");
        }
        if (out != null) {
            RunFolder.requireUnused(out);
        }
        int jars = 0;
        for (Path run : runs) {
            jars += BenchmarkJar.isMeant(run) ? 1 : 0;
        }
        return revision != null ? raceRevision(revision) : jars > 0 ? raceJars(jars) : compareResults();
    }

    private ExitStatus compareResults() throws IOException {
        if (only != null || !jmh.isEmpty() || raceOptions.isUsed()) {
            throw new IllegalArgumentException(
                    "--only, --budget, --jmh and --one-at-a-time go with --git or with two jars");
        }
        List<Results> results = new ArrayList<>();
        for (Path run : runs) {
            results.add(Results.read(run));
        }
        Comparison comparison =
                Comparison.of(results.get(results.size() - 2), results.get(results.size() - 1), threshold / 100);
        report(new ComparisonReport(comparison, results, threshold, all, true));
        return status(comparison);
    }

    private ExitStatus raceJars(int jars) throws IOException {
        if (jars != 2 || runs.size() != 2) {
            throw new IllegalArgumentException("a jar is compared with one other jar, and not with results");
        }
        BenchmarkJar old = BenchmarkJar.read(runs.get(0));
        BenchmarkJar now = BenchmarkJar.read(runs.get(1));
        RaceTerms terms = terms(only == null ? List.of() : List.of(only));
        Optional<String> listing = Listings.ofJar(now, terms.options());
        return listing.isPresent() ? print(listing.get()) : run(Race.ofJars(old, now, threshold / 100, terms));
    }

    private ExitStatus raceRevision(String name) throws IOException {
        RaceTerms terms = terms(List.of());
        List<Workload> workloads = (only == null
                        ? Workload.all().stream()
                                .filter(workload -> !workload.comparisons().isEmpty())
                        : Stream.of(Workload.named(only)))
                .filter(workload -> terms.options().admits(workload.jmhName()))
                .toList();
        Optional<String> listing = Listings.ofWorkloads(workloads, terms.options());
        if (listing.isPresent()) {
            return print(listing.get());
        }
        // The jar is cli/target/cauchy.jar in its checkout.
        Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
        Revision old = Revision.named(jar.resolveSibling("../..").normalize(), name);
        old.warnings().forEach(this::warn);
        if (!old.isBuilt()) {
            err().println("cauchy: building " + name + " aside");
        }
        return run(Race.ofBuilds(old.jar(), jar, workloads, threshold / 100, terms));
    }

    private RaceTerms terms(List<String> patterns) {
        List<String> arguments = new ArrayList<>(patterns);
        jmh.forEach(text -> arguments.addAll(RaceOptions.words(text)));
        arguments.addAll(forks == null ? List.of() : List.of("-f", forks.toString()));
        return raceOptions.terms(new JmhOptions(arguments));
    }

    private ExitStatus run(Race race) throws IOException {
        RunRecord record = RunRecord.of(spec);
        // The folder is claimed first, so that no measurement is made that could not be written.
        RunFolder folder = out == null ? null : RunFolder.create(out, spec.name());
        RaceRun run = new RaceRun(race, err());
        Comparison comparison = run.run((soFar, complete) -> {
            report(new ComparisonReport(
                    soFar,
                    List.of(),
                    threshold,
                    true,
                    complete && race.schedule().hasRunAll()));
            if (folder != null) {
                run.save(folder, record, complete);
            }
        });
        return race.schedule().hasRunAll() ? status(comparison) : ExitStatus.FAILURE;
    }

    private static ExitStatus status(Comparison comparison) {
        return comparison.hasRegression() ? ExitStatus.FAILURE : ExitStatus.SUCCESS;
    }

    private void warn(String warning) {
        err().println("cauchy: warning: " + Words.oneLine(warning));
    }

    private void report(ComparisonReport report) throws IOException {
        report.comparison().warnings().forEach(this::warn);
        if (json) {
            report.jsonLines().forEach(out()::println);
        } else {
            out().print(markdown ? report.markdown() : report.plain());
        }
        out().flush();
        if (out != null) {
            for (Map.Entry<String, String> file : report.document().files().entrySet()) {
                new RunFolder(out).write(file.getKey(), file.getValue());
            }
        }
    }
}
