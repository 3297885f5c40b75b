package cauchy.cli.report;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The data of a chart. {@link ChartRenderer} draws it. */
public final class Chart implements Block {
    private final String id;
    private final String title;
    private final Axis x;
    private final @Nullable Axis y;
    private final Table data;

    /** An axis and its scale. */
    public record Axis(String label, boolean logarithmic) {
        public static Axis log(String label) {
            return new Axis(label, true);
        }

        public static Axis linear(String label) {
            return new Axis(label, false);
        }
    }

    private Chart(String id, String title, Axis x, @Nullable Axis y, Table data) {
        this.id = id;
        this.title = title;
        this.x = x;
        this.y = y;
        this.data = data;
    }

    /** A line for each series. The id names the chart's files. */
    public static Chart lines(String id, String title, Axis x, Axis y) {
        return new Chart(id, title, x, y, new Table("series", x.label, y.label));
    }

    /** Ratios with their intervals, one to a row. */
    public static Chart intervals(String id, String title, String ratio) {
        return new Chart(id, title, Axis.log(ratio), null, new Table("series", ratio, "label", "low", "high"));
    }

    /** Adds a point, unless the axes have no place for it. */
    public Chart point(String series, double atX, double atY) {
        if (fits(x, atX) && fits(Objects.requireNonNull(y), atY)) {
            data.add(series, atX, atY);
        }
        return this;
    }

    public void interval(String label, String series, double value, double low, double high) {
        if (fits(x, value)) {
            data.add(series, value, label, fits(x, low) ? low : value, fits(x, high) ? high : value);
        }
    }

    private static boolean fits(Axis axis, double value) {
        return Double.isFinite(value) && (value > 0 || !axis.logarithmic);
    }

    String id() {
        return id;
    }

    String title() {
        return title;
    }

    Axis x() {
        return x;
    }

    /** Null for a chart of intervals. */
    @Nullable
    Axis y() {
        return y;
    }

    Table data() {
        return data;
    }

    /** A standalone SVG image. */
    public String svg() {
        return ChartRenderer.svg(this);
    }
}
