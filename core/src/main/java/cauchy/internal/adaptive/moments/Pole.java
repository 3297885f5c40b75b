package cauchy.internal.adaptive.moments;

import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.List;

/**
 * A declared pole, in the plane of the path's parameter.
 *
 * @param exact the same place at any precision
 */
record Pole<T extends Real<T>>(Constant exact, Point<T> re, T im, int order, boolean onPath) {
    static <T extends Real<T>> List<Pole<T>> all(Route<T> route) {
        WorkingIntegral<T> problem = route.problem();
        List<StatedIntegral.Pole> stated = problem.stated().poles();
        if (stated.isEmpty()) {
            return List.of();
        }
        List<Pole<T>> poles = new ArrayList<>(stated.size());
        int next = 0;
        for (WorkingIntegral.Pole<T> pole : problem.poles()) {
            // Poles at one place have been merged into the first of them.
            while (stated.size() > problem.poles().size()
                    && !stated.get(next).at().in(route.ar()).sub(pole.at()).isZero()) {
                next++;
            }
            Constant given = stated.get(next++).at();
            // Whether a pole is on a slanted path is a matter of rounding, so the working arithmetic decides.
            boolean onPath = problem.isOnPath(pole.at());
            Constant exact = route.isReal() ? given : new Local(route, given, onPath);
            T im = route.isReal() ? pole.at().im() : exact.in(route.ar()).im();
            poles.add(new Pole<>(exact, Point.landmark(route.ar(), exact), im, pole.order(), onPath));
        }
        return poles;
    }

    /** pole - point. */
    Complex<T> from(Point<T> point) {
        return new Complex<>(point.distanceTo(re), im);
    }

    /** A point of the plane in the parameter of a complex segment. */
    private record Local(Route<?> route, Constant place, boolean onPath) implements Constant {
        @Override
        public <W extends Real<W>> Complex<W> in(Arithmetic<W> ar) {
            Complex<W> u = ar.round(precisely(GuardDigits.FOR_WEIGHTS.beyond(ar)));
            return onPath ? Complex.of(u.re()) : u;
        }

        private <W extends Real<W>> Complex<W> precisely(Arithmetic<W> wide) {
            return route.segmentIn(wide).local(place.in(wide));
        }
    }
}
