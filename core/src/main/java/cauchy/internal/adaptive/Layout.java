package cauchy.internal.adaptive;

import cauchy.internal.function.Feature;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The first pieces of a range: a panel between each two landmarks, and a tail at each infinite end. */
final class Layout {
    /** Two landmarks this many ulps apart are one, and a landmark this near a pole is dropped. */
    private static final double SAME_ULPS = 1024;

    private Layout() {}

    static <T extends Real<T>, W extends Real<W>> List<Piece<T>> of(Route<T, W> route, List<Constant> breaks) {
        Kernel<W> kernel = route.kernel();
        StatedIntegral problem = route.problem().stated();
        boolean reversed = route.problem().hasRealRange()
                && route.problem().to().re().lessThan(route.problem().from().re());
        Span.Station<W> first = new Span.Station<>(kernel.from(), reversed ? problem.to() : problem.from());
        Span.Station<W> last = new Span.Station<>(kernel.to(), reversed ? problem.from() : problem.to());
        List<Span.Station<W>> inner = inner(route, breaks);
        List<Piece<T>> pieces = new ArrayList<>();
        if (!route.problem().isFinite()) {
            Span.Station<W> origin = first.u().isFinite()
                    ? first
                    : last.u().isFinite()
                            ? last
                            : new Span.Station<>(route.wide().zero(), Constant.ZERO);
            // The tails start well beyond every pole and landmark.
            W reach = Stream.concat(
                            kernel.poles().stream().map(Kernel.Pole::at),
                            inner.stream().map(station -> Complex.of(station.u())))
                    .map(point -> point.shift(origin.u().neg()).norm1().mul(2))
                    .reduce(origin.u().abs().max(route.wide().one()), Real::max);
            if (!first.u().isFinite()) {
                first = new Span.Station<>(origin.u().sub(reach), null);
                pieces.add(tail(route, origin, reach.neg()));
            }
            if (!last.u().isFinite()) {
                last = new Span.Station<>(origin.u().add(reach), null);
                pieces.add(tail(route, origin, reach));
            }
        }
        for (Span.Station<W> station : inner) {
            pieces.add(Panel.of(route, new Span<>(first, station, 0)));
            first = station;
        }
        pieces.add(Panel.of(route, new Span<>(first, last, 0)));
        return pieces;
    }

    private static <T extends Real<T>, W extends Real<W>> Piece<T> tail(
            Route<T, W> route, Span.Station<W> origin, W reach) {
        return route.kernel().oscillates()
                ? new WaveTail<>(route, origin.u(), reach)
                : new Approach<>(route, Objects.requireNonNull(origin.landmark()), origin.u(), reach, true).whole();
    }

    /** The user's break points and the formula's own, in order. */
    private static <T extends Real<T>, W extends Real<W>> List<Span.Station<W>> inner(
            Route<T, W> route, List<Constant> breaks) {
        WorkingIntegral<T> problem = route.problem();
        List<Feature> features = problem.hasRealRange()
                ? Landmarks.worthScanning(
                        problem.stated().f().features(),
                        problem.from().sub(problem.to()).norm1())
                : List.of();
        if (breaks.isEmpty() && features.isEmpty()) {
            return List.of();
        }
        Kernel<W> kernel = route.kernel();
        for (Constant point : breaks) {
            Complex<T> x = point.in(route.ar());
            if (!problem.hasRealRange() || !(problem.isOnPath(x) || problem.isEnd(x))) {
                throw new IllegalArgumentException("the break point " + point + " is not between real limits");
            }
        }
        List<Constant> points = new ArrayList<>(breaks);
        points.addAll(Landmarks.of(
                features,
                route.ar(),
                route.ar().round(kernel.from()),
                route.ar().round(kernel.to())));
        List<Span.Station<W>> stations = new ArrayList<>();
        W previous = kernel.from();
        for (Span.Station<W> station : points.stream()
                .map(point -> new Span.Station<>(point.in(route.wide()).re(), point))
                .sorted((a, b) -> a.u().sub(b.u()).signum())
                .toList()) {
            W u = station.u();
            if (u.sub(previous)
                    .min(kernel.to().sub(u))
                    .min(kernel.clearance(u))
                    .exceeds(u.abs()
                            .mul(route.wide().round(route.ar().epsilon()))
                            .mul(SAME_ULPS))) {
                stations.add(station);
                previous = u;
            }
        }
        return stations;
    }
}
