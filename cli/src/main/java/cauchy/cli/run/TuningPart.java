package cauchy.cli.run;

import static cauchy.cli.report.Figures.rounded;

import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import cauchy.bench.race.Budget;
import cauchy.bench.tune.Setting;
import cauchy.bench.tune.TuningStudy;
import cauchy.bench.tune.TuningStudy.Rank;
import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.cli.report.picture.Intervals;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A tuning run's files and report.
 *
 * @param ours whether the benchmarks are this project's, whose kernels are of interest
 */
public record TuningPart(TuningStudy study, boolean ours) implements Part {
    @Override
    public List<Job> jobs() {
        return List.of();
    }

    @Override
    public Optional<Job> nextJob() {
        return study.next();
    }

    @Override
    public Optional<Budget> budget() {
        return Optional.of(study.schedule().budget());
    }

    @Override
    public boolean isParallel() {
        return false;
    }

    @Override
    public void describe(ObjectNode record) {
        RunRecord.describe(record, study.schedule().jvm(), study.schedule().protocol());
    }

    @Override
    public void save(RunFolder folder) throws IOException {
        folder.write("jmh.json", study.json() + "\n");
        Table table = new Table(
                "workload",
                "setting",
                "kernels",
                "microseconds",
                "speedup",
                "low",
                "high",
                "verdict",
                "forks",
                "contending",
                "note");
        study.rankings()
                .forEach((benchmark, ranks) -> ranks.forEach(rank -> table.add(
                        benchmark,
                        rank.setting().name(),
                        kernels(rank),
                        rank.microseconds(),
                        rank.overBase().value(),
                        rank.overBase().low(),
                        rank.overBase().high(),
                        rank.verdict(),
                        rank.forks(),
                        rank.contending(),
                        rank.note())));
        folder.write("tuning.csv", table.csv());
    }

    private String kernels(Rank rank) {
        if (!ours) {
            return "";
        }
        return rank.jvm().flags().contains(Jvm.VECTOR_API)
                        || rank.setting().flags().contains(Setting.NO_VECTOR_API)
                ? rank.setting().kernels()
                : "scalar (this workload runs with no flag)";
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        study.rankings()
                .forEach((benchmark, ranks) -> findings.add(benchmark + ": "
                        + ranks.stream()
                                .filter(Rank::isFaster)
                                .findFirst()
                                .map(best -> "use " + advice(best) + "; it is "
                                        + Words.speed(best.overBase().value()) + " the base ("
                                        + rounded(best.overBase().low()) + " to "
                                        + rounded(best.overBase().high()) + ").")
                                .orElse("no setting is faster than the base by more than the noise"
                                        + ranks.stream()
                                                .filter(Rank::isBase)
                                                .findFirst()
                                                .map(base -> "; use " + advice(base))
                                                .orElse("")
                                        + ".")));
        return findings.stream().map(Words::oneLine).toList();
    }

    @Override
    public Map<String, String> skipped() {
        return study.settings().skipped();
    }

    @Override
    public List<String> caveats() {
        return study.caveats();
    }

    /** Without the flags that only steady a measurement. Our workloads keep their heap, which is part of what was ranked. */
    private String advice(Rank rank) {
        List<String> flags = ours
                ? rank.jvm().flags().stream()
                        .filter(flag -> !flag.equals(Jvm.FOREGROUND_COMPILER))
                        .toList()
                : rank.jvm().given();
        return "JDK " + rank.setting().jdk() + " with "
                + (flags.isEmpty()
                        ? "no flags"
                        : Paths.hidden(flags.stream().map(TuningPart::quoted).collect(Collectors.joining(" "))));
    }

    /** As one word for a shell. */
    private static String quoted(String flag) {
        return flag.matches("[\\w+=:,./@%-]+") ? flag : "'" + flag.replace("'", "'\\''") + "'";
    }

    private static Table table(List<Rank> ranks) {
        Table table = new Table(
                "Setting", "Microseconds", "Speed-up", "Low", "High", "Verdict", "Forks", "Contention", "Note");
        ranks.forEach(rank -> table.add(
                rank.setting().name(),
                rank.microseconds(),
                rank.overBase().value(),
                rank.isBase() ? "" : rank.overBase().low(),
                rank.isBase() ? "" : rank.overBase().high(),
                rank.verdict(),
                rank.forks(),
                rank.isOpen() ? "open" : rank.contending() ? "in" : "out",
                rank.note()));
        return table.withoutEmptyColumns();
    }

    @Override
    public String terminal() {
        return study.rankings().entrySet().stream()
                .map(entry -> Words.oneLine(entry.getKey()) + "\n"
                        + table(entry.getValue()).plain() + "\n")
                .collect(Collectors.joining());
    }

    @Override
    public List<Block> report() {
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Block.Text(
                                "Speed-ups are over the first JDK with the usual flags, which are listed below. The intervals of a benchmark hold together with 95% confidence; one that includes 1 is noise. "
                                        + "A setting is out of contention once another is clearly ahead, and in it with an interval of 5% at most; otherwise it is open.")));
        study.rankings().forEach((benchmark, ranks) -> {
            // A user's benchmark may have any name, and this one becomes a file's.
            Intervals chart = new Intervals(
                    "tune-" + (benchmark.matches("[a-z0-9-]+") ? benchmark : blocks.size()),
                    benchmark + ": speed-up over the base");
            ranks.forEach(rank -> chart.add(rank.setting().name(), rank.verdict(), rank.overBase()));
            blocks.add(new Block.Section(benchmark, List.of(chart, table(ranks))));
        });
        return blocks;
    }
}
