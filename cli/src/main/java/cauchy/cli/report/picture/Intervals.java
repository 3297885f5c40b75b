package cauchy.cli.report.picture;

import cauchy.bench.Ratio;
import cauchy.cli.report.Figures;
import cauchy.cli.report.Table;
import cauchy.precision.catalogue.Groups;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Speed-ups with their intervals, one to a row, on a logarithmic axis with 1 in the middle. */
public final class Intervals extends Drawing {
    /** The axis ends at the first of these that holds every ratio and its reciprocal. */
    private static final List<Double> ENDS = List.of(1.1, 1.25, 1.5, 2.0, 5.0, 10.0, 100.0, 1e3, 1e4, 1e6);

    /** The percentage of the width from the middle to either end. */
    private static final double HALF = 49;

    private static final int BAR = 13;

    /** The percentage of the width by which a figure makes way for an interval that crosses the middle. */
    private static final double YIELD = 12;

    /** Below this a ratio is written as its reciprocal. */
    private static final double PLAINLY_SLOWER = 0.9;

    private final List<Row> rows = new ArrayList<>();

    /**
     * One ratio.
     *
     * @param group the heading that it stands under, or empty
     * @param note a few words to go beside its figure
     * @param target NaN if it has none
     */
    public record Row(String group, String label, String note, Ratio ratio, double target) {}

    public Intervals(String id, String title) {
        super(id, title);
    }

    /** Adds a row, unless its ratio is no number. */
    public void add(Row row) {
        if (Double.isFinite(row.ratio.value()) && row.ratio.value() > 0) {
            rows.add(row);
        }
    }

    public void add(String label, String note, Ratio ratio) {
        add(new Row("", label, note, ratio, Double.NaN));
    }

    @Override
    public Table data() {
        Table table = new Table("series", "times as fast", "label", "low", "high", "group", "target");
        rows.forEach(row -> table.add(
                row.note, row.ratio.value(), row.label, row.ratio.low(), row.ratio.high(), row.group, row.target));
        return table;
    }

    @Override
    Canvas draw() {
        double reach = rows.stream()
                .flatMapToDouble(
                        row -> DoubleStream.of(row.ratio.value(), row.ratio.low(), row.ratio.high(), row.target))
                .filter(ratio -> ratio > 0)
                .map(ratio -> Math.max(ratio, 1 / ratio))
                .max()
                .orElse(1);
        double end = ENDS.stream()
                .filter(candidate -> candidate >= reach)
                .findFirst()
                .orElse(ENDS.get(ENDS.size() - 1));
        DoubleUnaryOperator x = ratio -> 50 + HALF * Math.max(-1, Math.min(1, Math.log(ratio) / Math.log(end)));
        Canvas canvas = new Canvas();
        axis(canvas, end);
        Groups.by(rows.stream(), Row::group).forEach((group, members) -> {
            canvas.row(group.isEmpty() ? 0 : 6);
            canvas.paragraph(group, true);
            members.forEach(row -> draw(canvas, row, x));
        });
        return canvas;
    }

    private static void axis(Canvas canvas, double end) {
        int baseline = canvas.row(Canvas.LINE + 6) + 11;
        canvas.add(Canvas.text(0, baseline, Figures.rounded(end) + "× slower", Canvas.Align.START, Canvas.FAINT_INK))
                .add(Canvas.text(50, baseline, "even", Canvas.Align.MIDDLE, Canvas.FAINT_INK))
                .add(Canvas.text(100, baseline, Figures.rounded(end) + "× as fast", Canvas.Align.END, Canvas.FAINT_INK))
                .add(Canvas.line(50 - HALF, baseline + 7, 50 + HALF, baseline + 7, Canvas.GREY));
        int steps = (int) Math.max(1, Math.round(Math.log10(end)));
        for (int tick = -steps; tick <= steps; tick++) {
            double at = 50 + HALF * tick / steps;
            canvas.add(Canvas.line(at, baseline + 3, at, baseline + 7, Canvas.GREY));
        }
    }

    /** The bar leaves one side of the middle free, and the figure goes there. */
    private static void draw(Canvas canvas, Row row, DoubleUnaryOperator x) {
        Ratio ratio = row.ratio;
        canvas.paragraph(row.label, false);
        int top = canvas.row(BAR + 9) + 1;
        double tip = x.applyAsDouble(ratio.value());
        boolean faster = ratio.value() >= 1;
        boolean decided = ratio.low() > 1 || ratio.high() < 1;
        double low = x.applyAsDouble(ratio.low() > 0 ? ratio.low() : ratio.value());
        double high = x.applyAsDouble(ratio.high() > 0 ? ratio.high() : ratio.value());
        double target = row.target > 0 ? x.applyAsDouble(row.target) : 50;
        double clear = faster
                ? Math.min(target, Math.max(50 - YIELD, Math.min(50, low))) - 2
                : Math.max(target, Math.min(50 + YIELD, Math.max(50, high))) + 2;
        canvas.add(Canvas.rectangle(
                        Math.min(50, tip),
                        top,
                        Math.abs(tip - 50),
                        BAR,
                        !decided ? Canvas.GREY : faster ? Canvas.SKY : Canvas.VERMILION))
                .add(Canvas.line(50, top - 1, 50, top + BAR + 1, Canvas.INK))
                .add(Canvas.line(low, top + BAR / 2, high, top + BAR / 2, Canvas.INK))
                .add(Canvas.text(
                                faster ? Math.min(48, clear) : Math.max(52, clear),
                                top + BAR - 2,
                                figure(row),
                                faster ? Canvas.Align.END : Canvas.Align.START,
                                Canvas.FAINT_INK)
                        .attr("font-size", 11));
        if (row.target > 0) {
            canvas.add(Canvas.line(target, top - 1, target, top + BAR + 1, Canvas.BLUE)
                    .attr("stroke-width", 3)
                    .with(Canvas.tip("target " + Figures.rounded(row.target) + "×")));
        }
    }

    private static String figure(Row row) {
        double value = row.ratio.value();
        boolean slower = value < PLAINLY_SLOWER;
        double shown = slower ? 1 / value : value;
        String figure = Figures.rounded(shown, shown < 2 ? 3 : 2) + (slower ? "× slower" : "×");
        return figure.endsWith(row.note) ? figure : figure + "; " + row.note;
    }
}
