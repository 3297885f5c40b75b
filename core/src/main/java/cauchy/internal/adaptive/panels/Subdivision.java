package cauchy.internal.adaptive.panels;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;

/** The ways to split a panel. All keep their cuts clear of the declared poles, where two fits' errors would no longer cancel. */
final class Subdivision<T extends Real<T>> {
    /** The points of [-1, 1] at which a panel may be halved, in order of preference. */
    private static final double[] MIDDLES = {0, -0.25, 0.25, -0.5, 0.5, -0.125, 0.125};

    /** A cut is far enough from every pole at this share of the length that it stands for. */
    private static final double CLEAR = 0.125;

    /** Panels that close in on a feature shrink by this factor. Each then sees it outside the Bernstein ellipse with parameter 3. */
    private static final double GRADING = 4;

    /** No more panels than this are graded to one side at once. */
    private static final int MOST_GRADED = 32;

    private final Setting<T> setting;
    private final Arithmetic<T> ar;
    private final Panel<T> panel;
    private final Span<T> span;
    private final Round<T> round;
    private final Witnesses<T> seen;

    private ChebyshevGrid<T> grid;

    /** Where the panels laid so far end. */
    private Point<T> reached;

    Subdivision(Setting<T> setting, Panel<T> panel, Round<T> round) {
        this.setting = setting;
        this.ar = setting.ar;
        this.panel = panel;
        this.span = panel.span();
        this.round = round;
        this.seen = panel.witnesses();
        this.grid = setting.firstGrid();
        this.reached = span.start();
    }

    private void layTo(Point<T> next, Lineage lineage) {
        round.sample(new Panel<>(setting, Span.of(reached, next), grid, seen, lineage));
        reached = next;
    }

    private void layTo(Point<T> next) {
        layTo(next, panel.lineage().child());
    }

    private boolean isAhead(Point<T> point) {
        return reached.distanceTo(point).signum() > 0
                && point.distanceTo(span.end()).signum() > 0;
    }

    private boolean isClear(Point<T> point, Magnitude length) {
        return isAhead(point) && length.times(CLEAR).atMost(setting.weight.clearance(point));
    }

    /** The cut at an offset from one end, exactly so if the span is too narrow for the arithmetic to place it well. */
    private Point<T> from(int side, T offset) {
        Point<T> end = span.side(side);
        boolean fine = setting.sampling.canWiden()
                && offset.magnitude()
                        .atMost(setting.route
                                .blurIn(span)
                                .times(setting.epsilon)
                                .times(0x1p12));
        return fine ? end.shifted(offset) : Point.cut(ar, end.at().add(offset));
    }

    private Point<T> cutAt(T t) {
        return panel.isBelowResolution() ? from(-1, span.half().mul(t.add(1))) : Point.cut(ar, span.at(t));
    }

    void halve() {
        Point<T> best = cutAt(ar.zero());
        for (int i = 1; i < MIDDLES.length && !isClear(best, span.width()); i++) {
            Point<T> other = cutAt(ar.of(MIDDLES[i]));
            best = setting.weight.clearance(other).exceeds(setting.weight.clearance(best)) ? other : best;
        }
        layTo(best);
        layTo(span.end());
    }

    void quarter() {
        for (int i = -1; i <= 1; i++) {
            layIfClear(cutAt(ar.of(0.5 * i)), span.half().magnitude());
        }
        finish(0);
    }

    /** At a place where f may be singular, unless a pole is there too. */
    void at(Point<T> landmark) {
        if (isClear(landmark, setting.route.blurIn(span).times(setting.epsilon).times(Point.SAME_ULPS / CLEAR))
                && !setting.weight.clearance(landmark).isZero()) {
            layTo(landmark);
            layTo(span.end());
        } else {
            halve();
        }
    }

    void atNode(int j) {
        at(panel.isBelowResolution() ? cutAt(panel.fit().grid().points().get(j)) : Point.landmark(ar, panel.node(j)));
    }

    /** On both sides of an inner sample. */
    void aboutNode(int j) {
        RealArray<T> t = panel.fit().grid().points();
        Point<T> low = cutAt(t.get(Math.min(t.length() - 2, j + 2)));
        Point<T> high = cutAt(t.get(Math.max(1, j - 2)));
        between(low, high, panel.lineage().child());
    }

    /** Sets a jump or a kink apart, in a sliver. */
    void aboutEdge(double centre, double radius) {
        between(
                Point.landmark(ar, ar.of(centre - radius)),
                Point.landmark(ar, ar.of(centre + radius)),
                panel.lineage().aboutEdge());
    }

    private void between(Point<T> low, Point<T> high, Lineage middle) {
        T width = low.distanceTo(high);
        if (width.signum() > 0
                && isClear(low, width.magnitude().times(1 / CLEAR))
                && isClear(high, width.magnitude().times(1 / CLEAR))) {
            layTo(low);
            layTo(high, middle);
            layTo(span.end());
        } else {
            halve();
        }
    }

    /** One panel for a narrow smooth feature, and ever wider ones away from it. */
    void aboutFeature(double centre, double radius) {
        double from = span.start().at().doubleValue();
        double to = span.end().at().doubleValue();
        grid = setting.gradedGrid();
        double distance = radius;
        while (2 * GRADING * distance < centre - from) {
            distance *= GRADING;
        }
        for (; distance >= radius; distance /= GRADING) {
            layIfClear(Point.cut(ar, ar.of(centre - distance)), Magnitude.of(distance));
        }
        for (distance = radius; distance == radius || 2 * distance < to - centre; distance *= GRADING) {
            layIfClear(Point.cut(ar, ar.of(centre + distance)), Magnitude.of(distance));
        }
        finish(0);
    }

    private void layIfClear(Point<T> cut, Magnitude length) {
        if (isClear(cut, length)) {
            layTo(cut);
        }
    }

    private void finish(int side) {
        if (reached.equals(span.start())) {
            halve();
        } else {
            layTo(
                    span.end(),
                    side > 0 ? panel.lineage().towards(side) : panel.lineage().child());
        }
    }

    /** Ever narrower panels towards one end: one cut at least, and more until the last panel is no longer than given. */
    void towards(int side, Magnitude last) {
        double bits = Bits.of(span.width().over(last));
        int count = (int) Math.max(1, Math.min(MOST_GRADED, Math.ceil(bits / Bits.of(GRADING) + 0.1)));
        grid = count > 1 ? setting.gradedGrid() : grid;
        Magnitude least = setting.sampling.canWiden()
                ? Magnitude.ZERO
                : setting.route.blurIn(span).times(setting.epsilon).times(16);
        for (int i = 1; i <= count; i++) {
            T offset = span.half().mul(-2.0 * side * Math.pow(GRADING, side < 0 ? i - count - 1 : -i));
            Point<T> cut = from(side, offset);
            if (offset.magnitude().exceeds(least) && isClear(cut, offset.magnitude())) {
                layTo(
                        cut,
                        side < 0 && reached.equals(span.start())
                                ? panel.lineage().towards(side)
                                : panel.lineage().child());
            }
        }
        finish(side);
    }
}
