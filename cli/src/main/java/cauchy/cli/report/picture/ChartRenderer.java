package cauchy.cli.report.picture;

import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.span;
import static j2html.TagCreator.tag;
import static j2html.TagCreator.text;

import cauchy.cli.report.Figures;
import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.letsPlot.commons.encoding.UnsupportedRGBEncoder;
import org.jetbrains.letsPlot.commons.geometry.DoubleVector;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;

/** Draws a chart as SVG with Lets-Plot, which needs no display and no fonts. */
final class ChartRenderer {
    private static final DoubleVector STANDALONE = new DoubleVector(760, 340);

    /** Small enough that a narrow screen hardly shrinks its text. */
    private static final DoubleVector INLINE = new DoubleVector(420, 300);

    /** The library leaves no room for the label of a tick at the very end of the axis. */
    private static final double RIGHT_MARGIN = 24;

    private static final int LEGEND_ROW_HEIGHT = 24;
    private static final int TITLE_LENGTH = 90;

    /** Beyond this many points a line is drawn without markers. */
    private static final int MARKED_POINTS = 150;

    /** Colours that stay apart for colour-blind readers (Okabe and Ito, 2008). */
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999");

    /** When the colours run out, they come round again with the next kind of line. */
    private static final List<Stroke> STROKES =
            List.of(new Stroke("solid", "none", 16), new Stroke("dashed", "6 4", 17), new Stroke("dotted", "2 3", 15));

    /** A kind of line: its name in the library, its dashes in SVG, and the library's number for its marker. */
    private record Stroke(String name, String dashes, double marker) {}

    private final Chart chart;
    private final List<String> series;

    ChartRenderer(Chart chart) {
        this.chart = chart;
        this.series =
                chart.points().stream().map(Chart.Point::series).distinct().toList();
    }

    String standalone() {
        Map<String, Object> spec = specification();
        String title = Canvas.plain(chart.title());
        spec.put(
                "ggtitle",
                map("text", title.length() > TITLE_LENGTH ? title.substring(0, TITLE_LENGTH) + "..." : title));
        return render(
                spec,
                new DoubleVector(
                        STANDALONE.getX(), Math.max(STANDALONE.getY(), 100 + LEGEND_ROW_HEIGHT * series.size())));
    }

    /** It scales with the page, and its legend is text that wraps. */
    String inline() {
        Map<String, Object> spec = specification();
        spec.put(
                "theme",
                map(
                        "legend_position",
                        "none",
                        "axis_text_x",
                        map("angle", 0.0),
                        "plot_margin",
                        map("r", RIGHT_MARGIN)));
        String image = render(spec, INLINE)
                .replaceFirst("<svg ", "<svg role=\"img\" viewBox=\"0 0 " + INLINE.getX() + " " + INLINE.getY() + "\" ")
                .replaceAll("\\s*\n\\s*", " ");
        return image
                + div(each(IntStream.range(0, series.size()).mapToObj(this::legendEntry)))
                        .withClass("legend")
                        .render() + "\n";
    }

    private DomContent legendEntry(int index) {
        return span(
                tag("svg")
                        .attr("width", 26)
                        .attr("height", 10)
                        .with(Canvas.line(0, 5, 85, 5, colour(index))
                                .attr("stroke-width", 2.5)
                                .attr("stroke-dasharray", stroke(index).dashes)),
                text(series.get(index)));
    }

    private static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    private static Stroke stroke(int index) {
        return STROKES.get(index / COLOURS.size() % STROKES.size());
    }

    private static synchronized String render(Map<String, Object> spec, DoubleVector size) {
        return PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(spec, size, new UnsupportedRGBEncoder(), false);
    }

    private Map<String, Object> specification() {
        List<Double> x = chart.points().stream().map(Chart.Point::x).toList();
        List<Double> y = chart.points().stream().map(Chart.Point::y).toList();
        List<Object> layers =
                new ArrayList<>(List.of(map("geom", "line", "size", 0.8, "mapping", map("linetype", "series"))));
        if (x.size() <= MARKED_POINTS) {
            layers.add(map("geom", "point", "size", 2.5, "mapping", map("shape", "series")));
        }
        Map<String, Object> spec =
                map("kind", "plot", "layers", layers, "theme", map("axis_text_x", map("angle", 0.0)));
        spec.put(
                "data",
                map(
                        "series",
                        new ArrayList<>(chart.points().stream()
                                .map(point -> Canvas.plain(point.series()))
                                .toList()),
                        "x",
                        scaled(chart.x(), x),
                        "y",
                        scaled(chart.y(), y)));
        spec.put("mapping", map("x", "x", "y", "y", "color", "series"));
        spec.put(
                "scales",
                new ArrayList<>(List.of(
                        bySeries("color", ChartRenderer::colour),
                        bySeries("linetype", index -> stroke(index).name),
                        bySeries("shape", index -> stroke(index).marker),
                        scale("x", chart.x(), x),
                        scale(
                                "y",
                                chart.y(),
                                Stream.concat(y.stream(), chart.heights().stream())
                                        .toList()))));
        if (!chart.heights().isEmpty()) {
            spec.put("coord", map("name", "cartesian", "ylim", scaled(chart.y(), chart.heights())));
        }
        return spec;
    }

    private Map<String, Object> bySeries(String aesthetic, IntFunction<Object> value) {
        return map(
                "aesthetic",
                aesthetic,
                "name",
                "",
                "values",
                new ArrayList<>(
                        IntStream.range(0, series.size()).mapToObj(value).toList()));
    }

    /** Logarithms are taken here, so that ticks fall on round numbers and read like the figures in the tables. */
    private static List<Double> scaled(Chart.Axis axis, List<Double> values) {
        return new ArrayList<>(values.stream()
                .map(value -> axis.logarithmic() ? Math.log10(value) : value)
                .toList());
    }

    private static Map<String, Object> scale(String aesthetic, Chart.Axis axis, List<Double> values) {
        Map<String, Object> scale = map("aesthetic", aesthetic, "name", axis.label());
        if (axis.logarithmic()) {
            var range = values.stream().mapToDouble(Math::log10).summaryStatistics();
            double span = range.getMax() - range.getMin();
            int step = (int) Math.max(1, Math.ceil(span / 8));
            List<Double> ticks = new ArrayList<>();
            for (int decade = Math.floorDiv((int) Math.floor(range.getMin()), step) * step;
                    decade <= range.getMax() + 1;
                    decade += step) {
                for (double mantissa : mantissas(span)) {
                    ticks.add(mantissa * Math.pow(10, decade));
                }
            }
            scale.putAll(map(
                    "breaks",
                    new ArrayList<>(ticks.stream().map(Math::log10).toList()),
                    "labels",
                    new ArrayList<>(ticks.stream().map(Figures::rounded).toList())));
        }
        return scale;
    }

    /** Enough that an axis of so many decades has two ticks or more. */
    private static double[] mantissas(double decades) {
        if (decades >= 0.8) {
            return decades < 2.5 ? new double[] {1, 2, 5} : new double[] {1};
        }
        return decades >= 0.35
                ? new double[] {1, 1.5, 2, 3, 5, 7}
                : decades >= 0.15
                        ? new double[] {1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9}
                        : IntStream.range(0, 50)
                                .mapToDouble(i -> Math.round(100 * Math.pow(10, i / 50.0)) / 100.0)
                                .toArray();
    }

    /** The library changes its specification in place, so every map and list in it must be mutable. */
    private static Map<String, Object> map(Object... keysAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            map.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return map;
    }
}
