package cauchy.internal.equation.panels;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.equation.Density;
import cauchy.internal.equation.Support;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;

/**
 * A solution on panels, as a user reads it.
 *
 * @param coarse that on the mesh before, or the same if there is none
 * @param bound the error of phi, away from inner rough points
 */
public record PanelValues<T extends Real<T>>(
        PanelSeries<T> fine, PanelSeries<T> coarse, Magnitude bound, CellRules<T> rules) implements Density.Values<T> {
    /** An error is this many times the distance between two solutions. */
    static final double MARGIN = 2;

    @Override
    public T phi(Support<T> on, Point<T> x) {
        Arithmetic<T> ar = fine.ar();
        int c = fine.indexOf(on, x);
        Anchor<T> anchor = fine.cells().get(c).anchor();
        T s = anchor.distanceTo(x);
        // A point that rounds to the anchor is taken to be it.
        int sign = s.abs().atMost(x.at().abs().mul(ar.epsilon()).mul(0.5).max(anchor.site.blur()))
                ? fine.infinityAt(c, coarse, bound)
                : 0;
        return sign == 0 ? fine.at(c, s) : ar.of(sign * Double.POSITIVE_INFINITY);
    }

    @Override
    public T error(Support<T> on, Point<T> x) {
        int c = fine.indexOf(on, x);
        T s = fine.cells().get(c).anchor().distanceTo(x);
        return fine.ar()
                .of(
                        phi(on, x).isFinite()
                                ? bound.max(fine.errorNear(coarse, c, s).times(MARGIN))
                                : bound);
    }

    @Override
    public Estimate<T> integral(Support<T> on, Constant from) {
        Arithmetic<T> ar = fine.ar();
        Point<T> x = Point.landmark(ar, from);
        T value = fine.integral(on, x, rules);
        return Density.share(
                value,
                value.sub(coarse.integral(on, x, rules))
                        .abs()
                        .mul(MARGIN)
                        .max(ar.of(bound).mul(on.mass(ar))));
    }
}
