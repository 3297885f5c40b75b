package cauchy.cli.run;

import cauchy.bench.Protocol;
import cauchy.bench.SpeedStudy;
import cauchy.bench.Speedup;
import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import cauchy.cli.section.SpeedFindings;
import cauchy.cli.section.SpeedSections;
import cauchy.precision.Job;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.HdrHistogram.Histogram;

/** The benchmarks' files. {@link SpeedSections} reports on them. */
public final class SpeedPart implements Part {

    private final SpeedStudy study;

    public SpeedPart(SpeedStudy study) {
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
        RunRecord.describe(
                record, study.jvm(), Protocol.of(List.of(study.jvm()), false, false, Double.POSITIVE_INFINITY));
        record.put("kernels", study.jvm().identify().kernels());
    }

    @Override
    public void save(RunFolder folder) throws IOException {
        folder.write("jmh.json", study.session().json() + "\n");
        Optional<String> log = study.session().log();
        if (log.isPresent()) {
            folder.write("jmh.log", log.get());
        }
        Table times = new Table("workload", "contender", "size", "microseconds", "bytes", "forks", "warm", "way");
        study.timings()
                .forEach(row -> times.add(
                        row.cell().workload().name(),
                        row.cell().contender(),
                        row.cell().size(),
                        row.microseconds(),
                        row.bytes(),
                        row.forks().size(),
                        row.warm(),
                        row.way()));
        folder.write("timings.csv", times.csv());
        Table ratios = new Table(
                "workload",
                "peer",
                "speedup",
                "low",
                "high",
                "target",
                "needs",
                "way",
                "cases",
                "ours_right",
                "peer_right",
                "both_right");
        study.speedups()
                .forEach(row -> ratios.add(
                        row.workload().name(),
                        row.comparison().peer(),
                        row.ratio().value(),
                        row.ratio().low(),
                        row.ratio().high(),
                        row.comparison().target(),
                        String.join(" ", SpeedSections.needs(row.workload())),
                        row.way(),
                        count(row, Speedup.Cases::all),
                        count(row, Speedup.Cases::ours),
                        count(row, Speedup.Cases::peer),
                        count(row, Speedup.Cases::both)));
        folder.write("ratios.csv", ratios.csv());
        Table cases =
                new Table("workload", "contender", "size", "case", "verdict", "evaluations", "microseconds", "way");
        study.suites()
                .forEach((cell, side) -> side.cases()
                        .forEach(time -> cases.add(
                                cell.workload().name(),
                                cell.contender(),
                                cell.size(),
                                time.id(),
                                time.verdict(),
                                time.evaluations(),
                                time.microseconds(),
                                time.way())));
        folder.write("cases.csv", cases.csv());
        folder.writeHistograms("latency.hlog", "nanoseconds", histograms());
    }

    private static Object count(Speedup row, Function<Speedup.Cases, Object> which) {
        return row.cases().map(which).orElse("");
    }

    private List<Histogram> histograms() {
        return study.latencies().stream()
                .flatMap(latency -> latency.histograms().stream())
                .toList();
    }

    @Override
    public List<String> findings() {
        return SpeedFindings.of(study);
    }

    @Override
    public Map<String, String> skipped() {
        return study.skipped();
    }

    @Override
    public List<String> caveats() {
        return SpeedFindings.caveats(study);
    }

    @Override
    public String terminal() {
        return SpeedSections.unrivalled(study);
    }

    @Override
    public List<Block> overview() {
        return SpeedSections.overview(study);
    }

    @Override
    public List<Block> report() {
        return SpeedSections.of(study);
    }
}
