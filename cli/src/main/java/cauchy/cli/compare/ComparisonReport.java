package cauchy.cli.compare;

import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Comparison.Row;
import cauchy.bench.compare.Comparison.Verdict;
import cauchy.bench.compare.Judge;
import cauchy.bench.compare.Results;
import cauchy.bench.compare.Score;
import cauchy.cli.report.Block;
import cauchy.cli.report.Document;
import cauchy.cli.report.Figures;
import cauchy.cli.report.JsonLine;
import cauchy.cli.report.Markdown;
import cauchy.cli.report.Table;
import cauchy.cli.report.Words;
import cauchy.cli.report.picture.Chart;
import cauchy.cli.report.picture.Intervals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A comparison for a terminal, a pull request, a script or a browser.
 *
 * @param runs oldest first; empty for a race
 * @param listsAll whether benchmarks that could not be judged are listed however many they are
 * @param complete false for a race that was interrupted, or that left a benchmark unmeasured
 */
record ComparisonReport(
        Comparison comparison, List<Results> runs, double thresholdPercent, boolean listsAll, boolean complete) {
    /** A chart of trends has a colour for this many benchmarks. */
    private static final int LINES = 8;

    /** More benchmarks than this without a verdict would bury those that have one. */
    private static final int FEW = 5;

    List<JsonLine> jsonLines() {
        return Stream.of(
                        comparison.rows().stream()
                                .map(row -> new JsonLine()
                                        .with("benchmark", row.key().benchmark())
                                        .with("params", row.key().params())
                                        .with("mode", row.key().mode())
                                        .with("threads", row.key().threads())
                                        .with("variant", row.key().variant())
                                        .with("speedup", row.speedup().value())
                                        .with("low", row.speedup().low())
                                        .with("high", row.speedup().high())
                                        .with("verdict", row.verdict().toString())
                                        .with("forks", row.forks())
                                        .with("allocatesMore", row.allocatesMore())
                                        .with("note", row.note())),
                        comparison.lostDigits().stream()
                                .map(lost ->
                                        change(lost.label(), "digits", "lost-digits", lost.before(), lost.after())),
                        comparison.moreEvaluations().stream()
                                .map(more -> change(
                                        more.integral(),
                                        "evaluations",
                                        "more-evaluations",
                                        more.before(),
                                        more.after())))
                .flatMap(lines -> lines)
                .toList();
    }

    private static JsonLine change(String label, String mode, String verdict, double before, double after) {
        return new JsonLine()
                .with("benchmark", label)
                .with("params", Map.of())
                .with("mode", mode)
                .with("speedup", null)
                .with("low", null)
                .with("high", null)
                .with("verdict", verdict)
                .with("before", before)
                .with("after", after);
    }

    private static boolean isSilent(Row row) {
        return !row.allocatesMore()
                && !row.hasSlowFork()
                && Set.of(Verdict.INCONCLUSIVE, Verdict.ADDED, Verdict.REMOVED).contains(row.verdict());
    }

    /** The rows that are summed up, and not listed. */
    private List<Row> unlisted() {
        List<Row> silent =
                comparison.rows().stream().filter(ComparisonReport::isSilent).toList();
        return listsAll || silent.size() <= FEW ? List.of() : silent;
    }

    private List<Row> listed() {
        boolean all = unlisted().isEmpty();
        return comparison.rows().stream()
                .filter(row -> all || !isSilent(row))
                .sorted(Comparator.comparing(Row::verdict))
                .toList();
    }

    /** One line, or none. */
    private List<String> rest() {
        List<Row> rows = unlisted();
        Map<String, Long> reasons = rows.stream()
                .collect(Collectors.groupingBy(ComparisonReport::reason, LinkedHashMap::new, Collectors.counting()));
        DoubleSummaryStatistics ratios = rows.stream()
                .mapToDouble(row -> row.speedup().value())
                .filter(Double::isFinite)
                .summaryStatistics();
        return rows.isEmpty()
                ? List.of()
                : List.of("Not judged: "
                        + Words.list(reasons.entrySet().stream()
                                .map(reason -> reason.getValue() + " " + reason.getKey())
                                .toList())
                        + (ratios.getCount() == 0
                                ? ""
                                : "; their speed-ups lie between " + Figures.rounded(ratios.getMin()) + " and "
                                        + Figures.rounded(ratios.getMax()))
                        + ". --all lists them.");
    }

    private static String reason(Row row) {
        return row.verdict() != Verdict.INCONCLUSIVE
                ? row.verdict().toString()
                : Double.isNaN(row.speedup().value())
                        ? "not comparable"
                        : row.forks() < Judge.LEAST_FORKS ? "with too few forks" : "too noisy or redefined";
    }

    private List<Score.Key> keys() {
        return Stream.concat(
                        comparison.rows().stream().map(Row::key),
                        Results.byKey(runs).stream().flatMap(run -> run.keySet().stream()))
                .distinct()
                .toList();
    }

    private String summary() {
        Stream<String> verdicts = comparison.rows().stream()
                .collect(Collectors.groupingBy(Row::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey());
        long more = comparison.rows().stream().filter(Row::allocatesMore).count();
        Stream<String> others = Stream.of(
                more > 0 ? more + " allocating more" : "",
                comparison.moreEvaluations().isEmpty()
                        ? ""
                        : comparison.moreEvaluations().size() + " with more evaluations",
                runs.isEmpty() || runs.get(runs.size() - 1).errors().isEmpty()
                        ? ""
                        : comparison.lostDigits().size() + " with lost digits");
        return (comparison.hasRegression()
                        ? complete ? "Regression: " : "Incomplete, with a regression: "
                        : complete ? "No regression found: " : "Incomplete: ")
                + Stream.concat(verdicts, others)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")) + ". The threshold is " + Figures.rounded(thresholdPercent)
                + "%; a speed-up above 1 means that the new run is faster.";
    }

    private List<Table> tables() {
        List<Score.Key> keys = keys();
        Table speed = new Table("benchmark", "mode", "speed-up", "low", "high", "verdict", "forks", "note");
        listed().forEach(row -> speed.add(
                row.key().labelAmong(keys),
                row.key().mode(),
                row.speedup().value(),
                row.speedup().low(),
                row.speedup().high(),
                row.verdict(),
                row.forks() == 0 ? "" : row.forks(),
                row.note()));
        Table counts = new Table("more evaluations", "before", "after");
        comparison
                .moreEvaluations()
                .forEach(more -> counts.add(
                        more.integral(),
                        Math.round(more.before()),
                        Double.isFinite(more.after()) ? Math.round(more.after()) : "fails"));
        Table digits = new Table("lost digits", "before", "after");
        comparison.lostDigits().forEach(lost -> digits.add(lost.label(), lost.before(), lost.after()));
        Table trend = new Table(Stream.concat(
                        Stream.of("trend: speed-up over the first run"),
                        IntStream.rangeClosed(1, runs.size()).mapToObj(i -> "run " + i))
                .toArray(String[]::new));
        trends().forEach((label, speedups) ->
                trend.add(Stream.concat(Stream.of(label), speedups.stream()).toArray()));
        return Stream.of(speed, counts, digits, trend)
                .filter(table -> !table.isEmpty())
                .toList();
    }

    /** For more than two runs, each benchmark's speed in each, over its speed in the first that has it. */
    private Map<String, List<Double>> trends() {
        Map<String, List<Double>> trends = new LinkedHashMap<>();
        List<Map<Score.Key, Score>> scores = runs.size() > 2 ? Results.byKey(runs) : List.of();
        List<Score.Key> keys = keys();
        scores.forEach(run -> run.forEach((key, first) -> trends.computeIfAbsent(
                key.labelAmong(keys) + " " + key.mode(),
                label -> scores.stream()
                        .map(other -> Optional.ofNullable(other.get(key))
                                .map(score -> first.cost() / score.cost())
                                .orElse(Double.NaN))
                        .toList())));
        return trends;
    }

    String plain() {
        return tables().stream().map(table -> table.plain() + "\n").collect(Collectors.joining())
                + rest().stream().map(line -> line + "\n").collect(Collectors.joining()) + summary() + "\n";
    }

    String markdown() {
        return Stream.of(
                        Stream.of("**" + Markdown.escape(summary()) + "**\n"),
                        comparison.warnings().stream().map(warning -> "Warning: " + Markdown.escape(warning) + "\n"),
                        tables().stream().map(Table::markdown),
                        rest().stream().map(line -> Markdown.escape(line) + "\n"))
                .flatMap(stream -> stream)
                .collect(Collectors.joining("\n"));
    }

    Document document() {
        Intervals intervals = new Intervals("speedups", "Speed-up of the new run, with intervals");
        List<Score.Key> keys = keys();
        listed().forEach(row -> intervals.add(
                row.key().labelAmong(keys) + " " + row.key().mode(),
                row.verdict().toString(),
                row.speedup()));
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Text(summary()), new Block.Items(comparison.warnings())));
        List<Map.Entry<String, List<Double>>> trends = List.copyOf(trends().entrySet());
        for (int first = 0; first < trends.size(); first += LINES) {
            Chart chart = Chart.lines(
                    "trend-" + (1 + first / LINES),
                    "Trend",
                    Chart.Axis.linear("run"),
                    Chart.Axis.linear("speed-up over the first run"));
            trends.stream()
                    .skip(first)
                    .limit(LINES)
                    .forEach(trend -> IntStream.range(0, runs.size())
                            .forEach(i -> chart.point(
                                    trend.getKey(), i + 1, trend.getValue().get(i))));
            blocks.add(chart);
        }
        blocks.add(intervals);
        blocks.addAll(tables());
        rest().forEach(line -> blocks.add(new Block.Text(line)));
        return new Document("Cauchy: comparison", blocks);
    }
}
