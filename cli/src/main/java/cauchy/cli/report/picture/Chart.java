package cauchy.cli.report.picture;

import cauchy.cli.report.Picture;
import cauchy.cli.report.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Lines against two axes. {@link ChartRenderer} draws it. */
public final class Chart implements Picture {
    /** The factor that keeps a marker clear of the edge of a logarithmic axis. */
    private static final double MARGIN = 3;

    /** Such an axis ends here and at the reciprocal, so that its margins and ticks are still doubles. */
    private static final double RANGE = 1e290;

    private final String id;
    private final String title;
    private final Axis x;
    private final Axis y;
    private final List<Point> points = new ArrayList<>();
    private List<Double> heights = List.of();

    /** An axis and its scale. */
    public record Axis(String label, boolean logarithmic) {
        public static Axis log(String label) {
            return new Axis(label, true);
        }

        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        private boolean fits(double value) {
            return logarithmic ? value > 1 / RANGE && value < RANGE : Double.isFinite(value);
        }
    }

    record Point(String series, double x, double y) {}

    private Chart(String id, String title, Axis x, Axis y) {
        this.id = id;
        this.title = title;
        this.x = x;
        this.y = y;
    }

    /** A line for each series. */
    public static Chart lines(String id, String title, Axis x, Axis y) {
        return new Chart(id, title, x, y);
    }

    /** Adds a point, unless the axes have no place for it. */
    public Chart point(String series, double atX, double atY) {
        if (x.fits(atX) && y.fits(atY)) {
            points.add(new Point(series, atX, atY));
        }
        return this;
    }

    /** Extends the vertical range up to the highest point of another, beside which noise then looks as flat as it is. */
    public void reachUpTo(Chart other) {
        List<Double> own = points.stream().map(Point::y).toList();
        List<Double> all =
                Stream.concat(own.stream(), other.points.stream().map(Point::y)).toList();
        heights = own.isEmpty() ? List.of() : List.of(Collections.min(own) / MARGIN, Collections.max(all) * MARGIN);
    }

    /** The least and the greatest, or none if the points alone decide. */
    List<Double> heights() {
        return heights;
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public String title() {
        return title;
    }

    Axis x() {
        return x;
    }

    Axis y() {
        return y;
    }

    List<Point> points() {
        return points;
    }

    @Override
    public Table data() {
        Table table = new Table("series", x.label, y.label);
        points.forEach(point -> table.add(point.series, point.x, point.y));
        return table;
    }

    @Override
    public String svg() {
        return new ChartRenderer(this).standalone();
    }

    @Override
    public String inline() {
        return new ChartRenderer(this).inline();
    }
}
