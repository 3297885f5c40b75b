package cauchy.cli.compare;

import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Results;
import cauchy.bench.compare.Score;
import cauchy.cli.report.Block;
import cauchy.cli.report.Document;
import cauchy.cli.report.Figures;
import cauchy.cli.report.JsonLine;
import cauchy.cli.report.Markdown;
import cauchy.cli.report.Table;
import cauchy.cli.report.picture.Chart;
import cauchy.cli.report.picture.Intervals;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A comparison for a terminal, a pull request, a script or a browser.
 *
 * @param runs oldest first
 */
record ComparisonReport(Comparison comparison, List<Results> runs, double thresholdPercent) {
    /** A chart of trends has a colour for this many benchmarks. */
    private static final int LINES = 8;

    List<JsonLine> jsonLines() {
        return Stream.concat(
                        comparison.rows().stream()
                                .map(row -> new JsonLine()
                                        .with("benchmark", row.key().benchmark())
                                        .with("params", row.key().params())
                                        .with("mode", row.key().mode())
                                        .with("speedup", row.speedup().value())
                                        .with("low", row.speedup().low())
                                        .with("high", row.speedup().high())
                                        .with("verdict", row.verdict().toString())
                                        .with("allocatesMore", row.allocatesMore())
                                        .with("note", row.note())),
                        comparison.lostDigits().stream()
                                .map(lost -> new JsonLine()
                                        .with("benchmark", lost.label())
                                        .with("params", Map.of())
                                        .with("mode", "digits")
                                        .with("speedup", null)
                                        .with("low", null)
                                        .with("high", null)
                                        .with("verdict", "lost-digits")
                                        .with("before", lost.before())
                                        .with("after", lost.after())))
                .toList();
    }

    private String summary() {
        Stream<String> verdicts = comparison.rows().stream()
                .collect(Collectors.groupingBy(Comparison.Row::verdict, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(count -> count.getValue() + " " + count.getKey());
        long more =
                comparison.rows().stream().filter(Comparison.Row::allocatesMore).count();
        Stream<String> others = Stream.of(
                more > 0 ? more + " allocating more" : "",
                runs.get(runs.size() - 1).errors().isEmpty()
                        ? ""
                        : comparison.lostDigits().size() + " with lost digits");
        return (comparison.hasRegression() ? "Regression: " : "No regression found: ")
                + Stream.concat(verdicts, others)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(", ")) + ". The threshold is " + Figures.rounded(thresholdPercent)
                + "%; a speed-up above 1 means that the new run is faster.";
    }

    private List<Table> tables() {
        Table speed = new Table("benchmark", "mode", "speed-up", "low", "high", "verdict", "note");
        comparison.rows().stream()
                .sorted(Comparator.comparing(Comparison.Row::verdict))
                .forEach(row -> speed.add(
                        row.key().label(),
                        row.key().mode(),
                        row.speedup().value(),
                        row.speedup().low(),
                        row.speedup().high(),
                        row.verdict(),
                        row.note()));
        Table digits = new Table("lost digits", "before", "after");
        comparison.lostDigits().forEach(lost -> digits.add(lost.label(), lost.before(), lost.after()));
        Table trend = new Table(Stream.concat(
                        Stream.of("trend: speed-up over the first run"),
                        IntStream.rangeClosed(1, runs.size()).mapToObj(i -> "run " + i))
                .toArray(String[]::new));
        trends().forEach((label, speedups) ->
                trend.add(Stream.concat(Stream.of(label), speedups.stream()).toArray()));
        return Stream.of(speed, digits, trend).filter(table -> !table.isEmpty()).toList();
    }

    /** For more than two runs, each benchmark's speed in each, over its speed in the first that has it. */
    private Map<String, List<Double>> trends() {
        Map<String, List<Double>> trends = new LinkedHashMap<>();
        List<Map<Score.Key, Score>> scores =
                runs.size() > 2 ? runs.stream().map(Results::byKey).toList() : List.of();
        scores.forEach(run -> run.forEach((key, first) -> trends.computeIfAbsent(
                key.label() + " " + key.mode(),
                label -> scores.stream()
                        .map(other -> Optional.ofNullable(other.get(key))
                                .map(score -> first.cost() / score.cost())
                                .orElse(Double.NaN))
                        .toList())));
        return trends;
    }

    String plain() {
        return tables().stream().map(table -> table.plain() + "\n").collect(Collectors.joining()) + summary() + "\n";
    }

    String markdown() {
        return Stream.of(
                        Stream.of("**" + Markdown.escape(summary()) + "**\n"),
                        comparison.warnings().stream().map(warning -> "Warning: " + Markdown.escape(warning) + "\n"),
                        tables().stream().map(Table::markdown))
                .flatMap(stream -> stream)
                .collect(Collectors.joining("\n"));
    }

    Document document() {
        Intervals intervals = new Intervals("speedups", "Speed-up of the new run, with intervals");
        comparison
                .rows()
                .forEach(row -> intervals.add(row.key().label(), row.verdict().toString(), row.speedup()));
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
        return new Document("Cauchy: comparison", blocks);
    }
}
