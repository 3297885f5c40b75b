package cauchy.cli.run;

import static cauchy.cli.report.Figures.rounded;

import cauchy.bench.Ratio;
import cauchy.bench.TuningStudy;
import cauchy.bench.process.Jvm;
import cauchy.bench.process.Paths;
import cauchy.bench.workload.Workload;
import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.cli.report.picture.Intervals;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A tuning run's files and report. */
public final class TuningPart implements Part {
    private final TuningStudy study;

    public TuningPart(TuningStudy study) {
        this.study = study;
    }

    @Override
    public List<Job> jobs() {
        return study.jobs();
    }

    @Override
    public boolean isParallel() {
        return false;
    }

    @Override
    public void describe(ObjectNode record) {
        ArrayNode flags = record.putArray("flags");
        Jvm.current().flags().forEach(flag -> flags.add(Paths.hidden(flag)));
    }

    /** The setting becomes one more parameter of each benchmark, so that two tuning runs can be compared. */
    @Override
    public void save(RunFolder folder) throws IOException {
        ArrayNode all = new ObjectMapper().createArrayNode();
        study.settings()
                .forEach(setting -> setting.session().json().forEach(entry -> {
                    ((ObjectNode) entry.get("params")).put("setting", setting.name());
                    all.add(entry);
                }));
        folder.write("jmh.json", all + "\n");
        Table table = new Table("workload", "setting", "kernels", "microseconds", "speedup", "low", "high", "verdict");
        study.rankings()
                .forEach((workload, ranks) -> ranks.forEach(rank -> table.add(
                        workload,
                        rank.setting().name(),
                        Workload.named(workload).traits().contains(Workload.Trait.VECTOR_FLAG)
                                ? rank.setting().kernels()
                                : "scalar (this workload runs with no flag)",
                        rank.timing().microseconds(),
                        rank.overBase().value(),
                        rank.overBase().low(),
                        rank.overBase().high(),
                        rank.verdict())));
        folder.write("tuning.csv", table.csv());
    }

    @Override
    public List<String> findings() {
        List<String> findings = new ArrayList<>();
        study.rankings()
                .forEach((workload, ranks) -> findings.add(ranks.stream()
                        .filter(TuningStudy.Rank::isFaster)
                        .findFirst()
                        .map(best -> workload + ": use " + advice(best.setting(), workload) + "; it is "
                                + Words.speed(best.overBase().value()) + " the base ("
                                + rounded(best.overBase().low()) + " to "
                                + rounded(best.overBase().high()) + ").")
                        .orElse(workload + ": no setting is faster than the base by more than the noise; use "
                                + advice(study.settings().get(0), workload) + ".")));
        return findings;
    }

    @Override
    public Map<String, String> skipped() {
        return study.skipped();
    }

    private static String advice(TuningStudy.Setting setting, String workload) {
        return "JDK " + setting.jdk() + " with "
                + Paths.hidden(String.join(
                        " ",
                        Workload.named(workload).fork(setting.session().jvm()).flags()));
    }

    private static Table table(List<TuningStudy.Rank> ranks) {
        Table table = new Table("Setting", "Microseconds", "Speed-up", "Low", "High", "Verdict");
        ranks.forEach(rank -> table.add(
                rank.setting().name(),
                rank.timing().microseconds(),
                rank.overBase().value(),
                rank.isBase() ? "" : rank.overBase().low(),
                rank.isBase() ? "" : rank.overBase().high(),
                rank.verdict() + (rank.timing().warm() ? "" : ", not warmed up")));
        return table;
    }

    @Override
    public String terminal() {
        return study.rankings().entrySet().stream()
                .map(entry -> entry.getKey() + "\n" + table(entry.getValue()).plain() + "\n")
                .collect(Collectors.joining());
    }

    @Override
    public List<Block> report() {
        List<Block> blocks = new ArrayList<>(
                List.of(
                        new Block.Text(
                                "Speed-ups are over the first JDK with the usual flags, which are listed below and choose the serial collector. The intervals of a workload hold together with 95% confidence; one that includes 1 is noise.")));
        study.rankings().forEach((workload, ranks) -> {
            Intervals chart = new Intervals("tune-" + workload, workload + ": speed-up over the base");
            ranks.forEach(rank -> chart.add(
                    rank.setting().name(), rank.verdict(), rank.isBase() ? new Ratio(1, 1, 1) : rank.overBase()));
            blocks.add(new Block.Section(workload, List.of(chart, table(ranks))));
        });
        return blocks;
    }
}
