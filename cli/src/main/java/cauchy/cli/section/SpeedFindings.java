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

    private SpeedFindings() {}

    public static List<String> of(SpeedStudy study) {
        List<Speedup> speedups = study.speedups();
        List<String> findings = new ArrayList<>();
        Groups.by(speedups.stream().filter(row -> row.cases().isPresent()), SpeedFindings::peer)
                .forEach((peer, suites) -> findings.add("Cauchy is "
                        + suites.stream().map(SpeedFindings::against).collect(Collectors.joining(", and ")) + "."));
        unrivalled(study, speedups).ifPresent(findings::add);
        findings.addAll(
                own(speedups.stream().filter(row -> row.cases().isEmpty()).toList()));
        long targets = speedups.stream().filter(Speedup::hasTarget).count();
        long missed = speedups.stream().filter(Speedup::isMissed).count();
        if (targets > 1) {
            findings.add("It meets " + (targets - missed) + " of the " + targets + " speed targets measured.");
        } else if (targets == 1) {
            findings.add("It " + (missed == 1 ? "misses" : "meets") + " its speed target.");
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
                : Optional.of("A typical integral takes " + String.join("; ", suites) + ".");
    }

    /** The description is of the headline size. */
    private static String what(Cell cell) {
        return cell.size() == cell.workload().headline()
                ? cell.workload().what()
                : cell.workload().name() + " to " + cell.size() + " digits";
    }

    private static String duration(double microseconds) {
        return microseconds < 1000
                ? Figures.rounded(microseconds, 2) + " µs"
                : Figures.rounded(microseconds / 1000, 2) + " ms";
    }

    private static List<String> own(List<Speedup> rows) {
        if (rows.size() <= FEW) {
            return rows.stream().map(row -> "Cauchy is " + against(row) + ".").toList();
        }
        List<Speedup> ahead =
                rows.stream().filter(row -> row.ratio().value() > 1).toList();
        Comparator<Speedup> bySpeed =
                Comparator.comparingDouble(row -> row.ratio().value());
        return List.of("On workloads of our own choosing it leads in " + ahead.size() + " of " + rows.size()
                + " comparisons, "
                + ahead.stream()
                        .filter(row -> row.workload().traits().contains(Workload.Trait.VECTOR_FLAG))
                        .count() + " of them with a JVM flag. At best it is "
                + against(Collections.max(rows, bySpeed)) + ", and at worst " + against(Collections.min(rows, bySpeed))
                + ".");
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
                            case "one-thread" -> "one thread";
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
        List<String> cold = study.timings().stream()
                .filter(timing -> !timing.warm())
                .map(timing -> timing.cell().toString())
                .toList();
        if (!cold.isEmpty()) {
            caveats.add("Not warmed up, so too slow as measured: "
                    + (cold.size() <= FEW
                            ? String.join(", ", cold)
                            : cold.size() + " benchmarks, which the tables mark")
                    + ". Repeat with more warm-up, such as -wi 10.");
        }
        return caveats;
    }
}
