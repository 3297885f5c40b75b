package cauchy.cli.measure;

import cauchy.bench.JmhOptions;
import cauchy.bench.compare.Score;
import cauchy.bench.process.Jdks;
import cauchy.bench.process.Jvm;
import cauchy.bench.race.BenchmarkJar;
import cauchy.bench.race.RaceTerms;
import cauchy.bench.race.Subject;
import cauchy.bench.tune.Settings;
import cauchy.bench.tune.TuningStudy;
import cauchy.bench.workload.Workload;
import cauchy.cli.command.ExitStatus;
import cauchy.cli.command.Listings;
import cauchy.cli.command.RaceOptions;
import cauchy.cli.command.Subcommand;
import cauchy.cli.run.TuningPart;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

/** The same benchmarks under several JVMs. */
@Command(
        name = "tune",
        sortOptions = false,
        header = "Rank JDKs and JVM flags on our benchmarks, or on any JMH jar.",
        description =
                "With no options it finds the installed JDKs, and tries the collectors, vector widths, no Vector API, no escape analysis, C1 only and compact object headers. "
                        + "It drops the settings that are clearly behind, and measures the others to within 5%%. Any other option goes to JMH, such as -p size=100, or -f 5 for just five forks each.",
        footer = {
            "",
            "Examples:",
            "  cauchy tune --only nodes --flags '-XX:+UseG1GC' --flags no-vector-api",
            "  cauchy tune --jar target/benchmarks.jar --only Parser --budget 10"
        })
public final class TuneCommand extends Subcommand {
    @Option(names = "--jdk", paramLabel = "HOME", description = "A JDK to try; may be repeated. The first is the base.")
    List<Path> jdks = new ArrayList<>();

    @Option(
            names = "--flags",
            paramLabel = "'FLAGS'",
            description = "A set of JVM flags, split at spaces, to try beside the usual ones; may be repeated.")
    List<String> flags = new ArrayList<>();

    @Option(
            names = "--jar",
            paramLabel = "FILE",
            description = "A jar of JMH benchmarks to tune, in place of our workloads.")
    @Nullable
    Path jar;

    @Option(
            names = "--only",
            paramLabel = "WORKLOAD",
            split = ",",
            description = "Default: nodes,principal-one. With --jar, JMH's pattern.")
    List<String> only = new ArrayList<>();

    @Mixin
    RaceOptions race;

    @Mixin
    RunOptions run;

    @Unmatched
    List<String> jmh = new ArrayList<>();

    @Override
    protected boolean hasOwnProgress() {
        return true;
    }

    @Override
    protected ExitStatus execute() throws IOException {
        return jar == null ? tuneWorkloads() : tuneJar(BenchmarkJar.read(jar));
    }

    private ExitStatus tuneWorkloads() throws IOException {
        JmhOptions options = new JmhOptions(jmh);
        List<Workload> named = only.stream().map(Workload::named).toList();
        Optional<String> listing = Listings.ofWorkloads(only.isEmpty() ? Workload.all() : named, options);
        if (listing.isPresent()) {
            return print(listing.get());
        }
        Map<String, Subject> benchmarks = new LinkedHashMap<>();
        for (Workload workload : only.isEmpty()
                ? TuningStudy.USUAL_WORKLOADS.stream().map(Workload::named).toList()
                : named) {
            if (options.admits(workload.jmhName())) {
                Subject.of(System.getProperty("java.class.path"), workload, run.effort(), options)
                        .forEach(subject -> benchmarks.put(subject.nameIn(workload), subject));
            }
        }
        if (benchmarks.isEmpty()) {
            throw new IllegalArgumentException("no benchmark matches those options; choose a workload with --only");
        }
        return tune(benchmarks, race.terms(options), Jvm.current());
    }

    private ExitStatus tuneJar(BenchmarkJar given) throws IOException {
        // A pattern may hold a comma, so it is taken as it was typed.
        JmhOptions options =
                new JmhOptions(Stream.concat(spec.findOption("--only").originalStringValues().stream(), jmh.stream())
                        .toList());
        Optional<String> listing = Listings.ofJar(given, options);
        if (listing.isPresent()) {
            return print(listing.get());
        }
        List<Subject> subjects = given.subjects(options);
        if (subjects.isEmpty()) {
            throw given.noMatch();
        }
        Subject.requireParameters(subjects, options);
        List<Score.Key> keys = subjects.stream().map(Subject::key).toList();
        Map<String, Subject> benchmarks = new LinkedHashMap<>();
        subjects.forEach(subject -> benchmarks.put(
                subject.key().labelAmong(keys) + " " + subject.key().mode(), subject));
        return tune(benchmarks, race.terms(options), Jvm.plain());
    }

    private ExitStatus tune(Map<String, Subject> benchmarks, RaceTerms terms, Jvm usual) throws IOException {
        // What the user leaves open is filled in only if nothing at all was chosen.
        boolean chosen = !jdks.isEmpty() || !flags.isEmpty();
        List<List<String>> sets = chosen
                ? flags.stream().map(RaceOptions::words).toList()
                : jar == null ? Settings.FOR_WORKLOADS : Settings.forJar(benchmarks.values());
        List<Path> homes =
                !jdks.isEmpty() ? jdks : chosen ? List.of(Path.of(System.getProperty("java.home"))) : Jdks.installed();
        Settings settings =
                Settings.of(homes, sets, !chosen && jar != null, terms.options().applyTo(usual));
        TuningStudy study = new TuningStudy(benchmarks, settings, terms);
        return run.run(this, List.of(new TuningPart(study, jar == null)))
                .worseOf(study.schedule().hasRunAll() ? ExitStatus.SUCCESS : ExitStatus.FAILURE);
    }
}
