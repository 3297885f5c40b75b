package cauchy.cli.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jetbrains.letsPlot.commons.encoding.UnsupportedRGBEncoder;
import org.jetbrains.letsPlot.commons.geometry.DoubleVector;
import org.jetbrains.letsPlot.core.util.PlotSvgExportCommon;

/** Draws a chart as SVG with Lets-Plot, which needs no display and no fonts. */
final class ChartRenderer {
    private static final int WIDTH = 760;
    private static final int HEIGHT = 340;
    private static final int ROW_HEIGHT = 36;
    private static final int TITLE_LENGTH = 90;

    /** Beyond this many points a line is drawn without markers. */
    private static final int MARKED_POINTS = 150;

    /** Colours that stay apart for colour-blind readers (Okabe and Ito, 2008). */
    private static final List<String> COLOURS =
            List.of("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000", "#999999");

    private final Chart chart;
    private final Map<String, Object> data;
    private final Map<String, Object> theme = map("axis_text_x", map("angle", 0.0));
    private final List<Object> scales =
            new ArrayList<>(List.of(map("aesthetic", "color", "name", "", "values", new ArrayList<>(COLOURS))));
    private final List<Object> layers = new ArrayList<>();

    private ChartRenderer(Chart chart) {
        this.chart = chart;
        this.data = map("series", labels(0), "x", scaled(chart.x(), numbers(1)));
    }

    static synchronized String svg(Chart chart) {
        ChartRenderer plot = new ChartRenderer(chart);
        int rows = chart.data().rows().size();
        Chart.Axis y = chart.y();
        if (y == null) {
            plot.intervals(rows);
        } else {
            plot.lines(y);
        }
        if (rows <= MARKED_POINTS) {
            plot.layers.add(map("geom", "point", "size", 2.5));
        }
        String title = chart.title().length() > TITLE_LENGTH
                ? chart.title().substring(0, TITLE_LENGTH) + "..."
                : chart.title();
        Map<String, Object> spec = map(
                "kind",
                "plot",
                "data",
                plot.data,
                "mapping",
                map("x", "x", "y", "y", "color", "series"),
                "theme",
                plot.theme,
                "layers",
                plot.layers,
                "scales",
                plot.scales,
                "ggtitle",
                map("text", title.replaceAll("\\p{Cc}", " ")));
        DoubleVector size = new DoubleVector(WIDTH, y == null ? 120 + ROW_HEIGHT * rows : HEIGHT);
        return PlotSvgExportCommon.INSTANCE.buildSvgImageFromRawSpecs(spec, size, new UnsupportedRGBEncoder(), false);
    }

    private void lines(Chart.Axis y) {
        data.put("y", scaled(y, numbers(2)));
        scales.addAll(List.of(scale("x", chart.x(), numbers(1)), scale("y", y, numbers(2))));
        layers.add(map("geom", "line", "size", 0.8));
    }

    /** The labels are drawn above their intervals, since the library shortens long ones on an axis. */
    private void intervals(int rows) {
        data.putAll(map(
                "label",
                labels(2),
                "low",
                scaled(chart.x(), numbers(3)),
                "high",
                scaled(chart.x(), numbers(4)),
                "y",
                new ArrayList<>(
                        IntStream.range(0, rows).mapToObj(i -> (double) -i).toList())));
        scales.add(map("aesthetic", "y", "limits", new ArrayList<>(List.of(0.5 - rows, 0.8))));
        scales.add(scale(
                "x",
                chart.x(),
                Stream.of(numbers(3), numbers(4), List.of(1.0))
                        .flatMap(List::stream)
                        .toList()));
        theme.putAll(map("axis_y", "blank", "panel_grid_major_y", "blank"));
        layers.add(map("geom", "vline", "xintercept", 0.0, "color", "#999999"));
        layers.add(map(
                "geom",
                "text",
                "size",
                6.0,
                "color",
                "#333333",
                "hjust",
                "inward",
                "show_legend",
                false,
                "nudge_y",
                0.4,
                "mapping",
                map("label", "label")));
        layers.add(map("geom", "segment", "size", 1.0, "mapping", map("x", "low", "xend", "high", "yend", "y")));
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
                for (int mantissa : span < 2.5 ? List.of(1, 2, 5) : List.of(1)) {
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

    private List<String> labels(int column) {
        return new ArrayList<>(
                chart.data().rows().stream().map(row -> row.get(column).shown()).toList());
    }

    private List<Double> numbers(int column) {
        return chart.data().rows().stream()
                .map(row -> ((Datum.Measure) row.get(column)).value())
                .toList();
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
