package cauchy.cli.section;

import cauchy.bench.Cell;
import cauchy.bench.SpeedStudy;
import cauchy.bench.Speedup;
import cauchy.bench.peer.Peer;
import cauchy.bench.workload.Workload;
import cauchy.cli.report.Figures;
import cauchy.cli.report.Words;
import cauchy.precision.catalogue.Groups;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What the benchmarks found, in sentences. Other people's problems come first. */
public final class SpeedFindings {
    /** Up to this many comparisons on our own workloads each get a sentence. */
    private static final int FEW = 3;

    /** This contender is the library itself, so a lead over it is no lead over a peer. */
    private static final String ONE_THREAD = "one-thread";

    private SpeedFindings() {}

    public static List<String> of(SpeedStudy study) {
        List<Speedup> speedups = study.speedups();
        List<String> findings = new ArrayList<>();
        study.problems()
                .flatMap(own -> new ProblemSections(own, study.timings()).finding())
                .ifPresent(findings::add);
        Groups.by(speedups.stream().filter(row -> row.cases().isPresent()), SpeedFindings::peer)
                .forEach((peer, suites) -> findings.add("Cauchy is "
                        + suites.stream().map(SpeedFindings::against).collect(Collectors.joining(", and ")) + "."));
        unrivalled(study, speedups).ifPresent(findings::add);
        findings.addAll(
                own(speedups.stream().filter(row -> row.cases().isEmpty()).toList()));
        long targets = speedups.stream().filter(Speedup::hasTarget).count();
        long missed = speedups.stream().filter(Speedup::isMissed).count();
        if (targets > 0) {
            int last = findings.size() - 1;
            findings.set(
                    last,
                    findings.get(last)
                            + (targets == 1
                                    ? " That " + (missed == 1 ? "misses" : "meets") + " its target."
                                    : " It meets " + (targets - missed) + " of the " + targets
                                            + " speed targets measured."));
        }
        return findings;
    }

    /** The suites that no peer ran. */
    private static Optional<String> unrivalled(SpeedStudy study, List<Speedup> speedups) {
        List<String> suites = study.suites().entrySet().stream()
                .filter(side -> side.getKey().isOurs()
                        && speedups.stream()
                                .noneMatch(row ->
                                        row.workload().equals(side.getKey().workload())))
                .map(side -> duration(side.getValue().typicalMicroseconds()) + " on " + what(side.getKey()))
                .toList();
        return suites.isEmpty()
                ? Optional.empty()
                : Optional.of("A typical integral takes Cauchy " + String.join("; ", suites) + ".");
    }

    /** The description is of the headline size. */
    private static String what(Cell cell) {
        return cell.size() == cell.workload().headline()
                ? cell.workload().what()
                : cell.workload().name() + " to " + cell.size() + " digits";
    }

    static String duration(double microseconds) {
        return microseconds < 1000
                ? Figures.rounded(microseconds, 2) + " µs"
                : Figures.rounded(microseconds / 1000, 2) + " ms";
    }

    private static List<String> own(List<Speedup> rows) {
        if (rows.size() <= FEW) {
            return rows.stream().map(row -> "Cauchy is " + against(row) + ".").toList();
        }
        List<Speedup> rivals = rows.stream()
                .filter(row -> !row.comparison().peer().equals(ONE_THREAD))
                .toList();
        List<Speedup> ahead = rivals.stream()
                .filter(row -> row.ratio().value() > 1 && !(row.ratio().low() <= 1))
                .toList();
        Speedup worst = Collections.min(
                rivals, Comparator.comparingDouble(row -> row.ratio().value()));
        return List.of("On workloads of our own choosing Cauchy clearly leads in " + ahead.size() + " of "
                + rivals.size() + " comparisons; " + having(ahead, Workload.Trait.VECTOR_FLAG)
                + " of those leads had a JVM flag, and " + having(ahead, Workload.Trait.INTERNAL)
                + " went round the public API. At worst it is " + against(worst) + ".");
    }

    private static long having(List<Speedup> rows, Workload.Trait trait) {
        return rows.stream()
                .filter(row -> row.workload().traits().contains(trait))
                .count();
    }

    private static String against(Speedup row) {
        return Words.speed(row.ratio().value()) + " " + peer(row) + " on "
                + row.workload().what();
    }

    /** The peer's name in a sentence. */
    static String peer(Speedup row) {
        String name = row.comparison().peer();
        return Peer.named(name)
                .map(Peer::title)
                .orElse(
                        switch (name) {
                            case "commons-math" -> "Commons Math";
                            case "jtransforms" -> "JTransforms";
                            case "apfloat" -> "Apfloat's own functions";
                            case "fused" -> "a fused vector loop";
                            case ONE_THREAD -> "itself on one thread";
                            default -> name;
                        });
    }

    public static List<String> caveats(SpeedStudy study) {
        List<String> caveats = new ArrayList<>();
        List<String> absent = study.absentPeers().stream().map(Peer::title).toList();
        if (!absent.isEmpty()) {
            caveats.add("This run leaves out the strongest " + (absent.size() == 1 ? "peer, " : "peers, ")
                    + Words.list(absent) + ". Add --peers to see the whole picture.");
        }
        long cold = study.timings().stream().filter(timing -> !timing.warm()).count();
        if (cold > 0) {
            caveats.add(
                    Words.count(cold, "benchmark was", "benchmarks were")
                            + " not warmed up, and so too slow as measured; timings.csv says which. To warm up for longer, give bench the option -wi 10.");
        }
        return caveats;
    }
}
