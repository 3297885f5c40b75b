package cauchy.cli.section;

import cauchy.bench.Cell;
import cauchy.bench.Latency;
import cauchy.bench.Ratio;
import cauchy.bench.SpeedStudy;
import cauchy.bench.Speedup;
import cauchy.bench.Timing;
import cauchy.bench.process.Jvm;
import cauchy.bench.suite.CaseTime;
import cauchy.bench.suite.SuiteTimes;
import cauchy.bench.workload.Workload;
import cauchy.cli.report.Block;
import cauchy.cli.report.Table;
import cauchy.cli.report.picture.Chart;
import cauchy.cli.report.picture.Intervals;
import cauchy.precision.catalogue.Groups;
import cauchy.precision.scoreboard.TestSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;

/** The report's picture of speed, and its sections on the benchmarks. */
public final class SpeedSections {
    private static final List<Double> PERCENTILES = List.of(50.0, 90.0, 99.0, 99.9, 99.99);

    /** A table of up to this many timings is not folded. */
    private static final int UNFOLDED = 8;

    private SpeedSections() {}

    /** What our side of a workload rests on, in a word each. */
    public static List<String> needs(Workload workload) {
        return workload.traits().stream()
                .sorted()
                .flatMap(trait -> switch (trait) {
                    case FORMULA -> Stream.of("formula");
                    case VECTOR_FLAG -> Stream.of("flag");
                    case INTERNAL -> Stream.of("internal");
                    case LONG, JUDGED -> Stream.<String>empty();
                })
                .toList();
    }

    public static List<Block> overview(SpeedStudy study) {
        if (study.problems().isPresent()) {
            return List.of(new ProblemSections(study.problems().get(), study.timings()).section());
        }
        Intervals picture = new Intervals("speedups", "Cauchy's speed over each peer's");
        study.speedups()
                .forEach(row -> picture.add(new Intervals.Row(
                        "Against " + SpeedFindings.peer(row),
                        row.workload().what(),
                        String.join(", ", needs(row.workload())),
                        row.ratio(),
                        row.comparison().target())));
        return picture.isEmpty()
                ? List.of()
                : List.of(new Block.Section(
                        "How fast?",
                        List.of(
                                picture,
                                new Block.Text(
                                        "The axis is logarithmic. A black line is a 95% interval, and a blue mark a target. Formula: f was a formula, not a lambda. "
                                                + "Flag: the JVM had " + Jvm.VECTOR_API
                                                + ". Internal: the public API does not offer the operation."))));
    }

    /** The times of what the user has brought or named, which enter no ratio, for the terminal. */
    public static String unrivalled(SpeedStudy study) {
        Table table = new Table("Workload", "Contender", "Microseconds", "Bytes allocated");
        List<Timing> timings = study.timings().stream()
                .filter(timing -> timing.cell().workload().traits().contains(Workload.Trait.JUDGED))
                .toList();
        timings.forEach(timing -> table.add(
                timing.cell().workload().name(), timing.cell().contender(), timing.microseconds(), bytes(timing)));
        return timings.isEmpty() ? "" : table.plain() + "\n";
    }

    private static Object bytes(Timing timing) {
        return Double.isNaN(timing.bytes()) ? "" : Math.round(timing.bytes());
    }

    public static List<Block> of(SpeedStudy study) {
        List<Timing> timings = study.timings();
        return List.of(Block.Section.explained(
                "Speed in detail",
                "Both sides of every comparison were timed in this run, after a warm-up, and their answers checked.",
                List.of(
                        ratios(study.speedups()),
                        suites(study.suites()),
                        throughput(timings),
                        latency(study.latencies()))));
    }

    private static Block ratios(List<Speedup> speedups) {
        Table table = new Table(
                "Workload",
                "Peer",
                "Speed-up",
                "Low",
                "High",
                "Target",
                "Verdict",
                "Needs",
                "Cases right",
                "The peer's fastest way");
        for (Speedup row : speedups) {
            Ratio ratio = row.ratio();
            double target = row.comparison().target();
            List<String> needs = needs(row.workload());
            table.add(
                    row.workload().name(),
                    row.comparison().peer(),
                    ratio.value(),
                    ratio.low(),
                    ratio.high(),
                    target,
                    !row.hasTarget()
                            ? "no target"
                            : (row.isMissed() ? "missed" : "met")
                                    + (ratio.low() >= target || ratio.high() < target ? "" : ", within the noise"),
                    needs.isEmpty() ? "nothing" : String.join(", ", needs),
                    row.cases()
                            .map(cases -> "ours " + cases.ours() + ", the peer's " + cases.peer() + ", both "
                                    + cases.both() + ", of " + cases.all())
                            .orElse(""),
                    row.way());
        }
        return Block.Section.explained(
                "Ratios",
                "Above 1, Cauchy is the faster. Forks of the two sides alternate, and the interval comes from the spread between forks. "
                        + "A suite's figure is the geometric mean over the cases that both sides get right.",
                List.of(table.withoutEmptyColumns()));
    }

    private static Block suites(Map<Cell, SuiteTimes> sides) {
        Table summary = new Table("Suite", "Digits", "Side", "Cases", "Right", "Typical microseconds");
        sides.forEach((cell, times) -> summary.add(
                cell.workload().name(),
                cell.size(),
                cell.isOurs() ? "cauchy" : cell.contender(),
                times.cases().size(),
                times.right().size(),
                times.typicalMicroseconds()));
        List<Block> blocks = new ArrayList<>(List.of(summary));
        sides.forEach((cell, ours) -> {
            if (cell.isOurs()) {
                SuiteTimes peer = sides.get(new Cell(
                        cell.workload(), cell.workload().comparisons().get(0).peer(), cell.size()));
                blocks.add(new Block.Details(
                        "Each case of " + cell.workload().name() + ", to " + cell.size() + " digits",
                        List.of(peer == null ? cases(ours.cases()) : cases(ours.cases(), peer.cases()))));
            }
        });
        return Block.Section.explained(
                "Other people's problems",
                "The plain and declared cases are lambdas, from " + TestSet.PIESSENS.authors() + " and "
                        + TestSet.GONNET.authors() + ". The others are formulas, from " + TestSet.BAILEY.authors()
                        + ". A typical time is the geometric mean over the cases that a side gets right.",
                blocks);
    }

    private static Table cases(List<CaseTime> ours) {
        Table table = new Table("Case", "Verdict", "Evaluations", "Microseconds");
        ours.forEach(time -> table.add(time.id(), time.verdict(), time.evaluations(), time.microseconds()));
        return table;
    }

    /** Both lists are in the suite's order. */
    private static Table cases(List<CaseTime> ours, List<CaseTime> theirs) {
        Table table = new Table(
                "Case",
                "Speed-up",
                "Verdict",
                "Evaluations",
                "Microseconds",
                "The peer's verdict",
                "Its evaluations",
                "Its microseconds",
                "Its way");
        for (int i = 0; i < ours.size(); i++) {
            CaseTime our = ours.get(i);
            CaseTime peer = theirs.get(i);
            table.add(
                    our.id(),
                    our.isRight() && peer.isRight() ? peer.microseconds() / our.microseconds() : Double.NaN,
                    our.verdict(),
                    our.evaluations(),
                    our.microseconds(),
                    peer.verdict(),
                    peer.evaluations(),
                    peer.microseconds(),
                    peer.way());
        }
        return table;
    }

    private static Block throughput(List<Timing> timings) {
        List<Chart> charts = new ArrayList<>();
        Table table = new Table("Workload", "Contender", "Size", "Microseconds", "Bytes allocated", "Forks", "Note");
        Groups.by(timings.stream(), timing -> timing.cell().workload()).forEach((workload, rows) -> {
            Chart chart = Chart.lines(
                    "speed-" + workload.name(),
                    workload.name() + ": " + workload.what(),
                    Chart.Axis.log(workload.unit()),
                    Chart.Axis.log(workload.unit() + " a second"));
            for (Timing timing : rows) {
                Cell cell = timing.cell();
                chart.point(cell.contender(), cell.size(), cell.size() * 1e6 / timing.microseconds());
                table.add(
                        workload.name(),
                        cell.contender(),
                        cell.size(),
                        timing.microseconds(),
                        bytes(timing),
                        timing.forks().size(),
                        timing.warm() ? timing.way() : "not warmed up");
            }
            if (workload.sizes().size() > 1
                    && rows.stream().anyMatch(timing -> timing.cell().size() != workload.headline())) {
                charts.add(chart);
            }
        });
        return new Block.Section(
                "Time and allocation",
                List.of(
                        new Block.Columns(charts),
                        charts.isEmpty() && timings.size() <= UNFOLDED
                                ? table
                                : new Block.Details("The time and allocation of every benchmark", List.of(table))));
    }

    private static Block latency(List<Latency> latencies) {
        Table table = new Table("Calls of", "Count", "50%", "90%", "99%", "99.9%", "99.99%", "Worst");
        Chart curve = Chart.lines(
                "warm-up",
                "Warm-up of an integrate call, from the first",
                Chart.Axis.log("call number"),
                Chart.Axis.log("microseconds a call"));
        latencies.stream()
                .filter(latency -> latency.histograms().size() > 1)
                .forEach(latency -> latency.curve()
                        .forEach((call, microseconds) ->
                                curve.point(latency.histograms().get(0).getTag(), (double) call, microseconds)));
        for (Histogram histogram : latencies.stream()
                .flatMap(latency -> latency.histograms().stream())
                .toList()) {
            List<Object> row = new ArrayList<>(List.of(histogram.getTag(), histogram.getTotalCount()));
            PERCENTILES.forEach(percent -> row.add(histogram.getValueAtPercentile(percent) / 1e3));
            row.add(histogram.getMaxValue() / 1e3);
            table.add(row.toArray());
        }
        return Block.Section.explained(
                "Latency",
                "Microseconds for a single call, after warm-up. An integrate call is the workload principal-one, under the collector named. "
                        + "Paced calls are due at a steady rate and are timed from when they were due, so a pause counts against every call that it delays.",
                List.of(table, curve));
    }
}
