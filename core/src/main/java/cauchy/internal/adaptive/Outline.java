package cauchy.internal.adaptive;

import cauchy.internal.adaptive.ends.EndMethods;
import cauchy.internal.adaptive.landmarks.BreakSearch;
import cauchy.internal.adaptive.panels.Piece;
import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Route;
import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.WorkingIntegral;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What the automatic integrator finds out about a function on a finite real range, for a method that needs the function itself.
 *
 * @param landmarks the inner points at which it may be rough, in order
 * @param blurs for those of a Java function, how far off the rough point may be
 * @param cuts the other points at which its pieces meet, in order
 * @param degree about that of one Chebyshev series that would show all that the pieces do, if the function is smooth
 */
public record Outline<T extends Real<T>>(
        List<Point<T>> landmarks, Map<Point<T>, T> blurs, List<Point<T>> cuts, double degree) {
    /** Two landmarks this share of the range apart are the sides of the sliver about one jump or kink of a lambda. */
    private static final double SLIVER = 1e-7;

    /** A function of doubles costs little beside the method to come, so it is looked at again in so many stretches, which end at no round number. */
    private static final int STRETCHES = 32;

    private static final double SKEW = 1 / Math.E;

    private static final int MOST_EVALUATIONS = 100_000;

    /** Throws {@link NotFiniteException} if the function has no value over some stretch. */
    public static <T extends Real<T>> Outline<T> of(WorkingIntegral<T> problem, T tolerance, List<Constant> breaks) {
        Goal<T> goal = new Goal<>(tolerance, MOST_EVALUATIONS);
        Setting<T> setting = new Setting<>(new Route<>(problem), goal, new EndMethods<>());
        AdaptiveLoop<T> loop = new AdaptiveLoop<>(List.of(setting), goal, InitialPartition.of(setting, breaks));
        Estimate<T> plain = loop.run(Optional::empty);
        if (problem.stated().f().hasFixedPrecision() && !plain.hasFailed()) {
            T from = setting.route.from().at();
            T step = setting.route.to().at().sub(from).div(STRETCHES + SKEW);
            List<T> grid = IntStream.range(1, STRETCHES)
                    .mapToObj(k -> from.add(step.mul(k)))
                    .toList();
            AdaptiveLoop<T> closer = new AdaptiveLoop<>(
                    List.of(setting),
                    goal,
                    InitialPartition.of(
                            setting,
                            Stream.concat(breaks.stream(), grid.stream().map(Constant::of))
                                    .toList()));
            Estimate<T> second = closer.run(Optional::empty);
            if (second.value()
                    .sub(plain.value())
                    .abs()
                    .exceeds(Objects.requireNonNull(plain.error()).add(Objects.requireNonNull(second.error())))) {
                return of(setting, closer, grid);
            }
        }
        return of(setting, loop, List.of());
    }

    /** The {@link #degree} if there are breaks, or a formula calls for some. Otherwise it is 0, and f is not sampled. */
    public static <T extends Real<T>> double degreeOfMarked(
            WorkingIntegral<T> problem, T tolerance, List<Constant> breaks) {
        boolean marked = !breaks.isEmpty()
                || (problem.stated().f().isFormula()
                        && !BreakSearch.breaks(new Sampling<>(new Route<>(problem)), 0)
                                .isEmpty());
        return marked ? of(problem, tolerance, breaks).degree : 0;
    }

    /** From the pieces of a finished run. The points of the grid were breaks, but are no landmarks. */
    private static <T extends Real<T>> Outline<T> of(Setting<T> setting, AdaptiveLoop<T> loop, List<T> grid) {
        Magnitude range = setting.route.from().distanceTo(setting.route.to()).magnitude();
        List<Span<T>> spans = new ArrayList<>();
        double degree = 0;
        for (Piece<T> piece : loop.pieces()) {
            Span<T> span = piece.span();
            if (span != null) {
                spans.add(span);
                degree = Math.max(
                        degree,
                        range.over(span.width())
                                .times(Math.max(setting.firstGrid().degree(), piece.degree()))
                                .doubleValue());
            }
        }
        Set<Point<T>> points = new LinkedHashSet<>();
        Map<Point<T>, T> blurs = new HashMap<>();
        Set<Point<T>> replaced = new HashSet<>(List.of(setting.route.from(), setting.route.to()));
        for (Span<T> span : spans) {
            boolean sliver = !setting.sampling.isFormula()
                    && span.start().isLandmark()
                    && span.end().isLandmark()
                    && span.width().atMost(range.times(SLIVER));
            if (sliver) {
                Point<T> centre = Point.landmark(setting.ar, span.centre());
                replaced.addAll(List.of(span.start(), span.end()));
                blurs.put(centre, span.half());
                points.add(centre);
            } else {
                points.addAll(List.of(span.start(), span.end()));
            }
        }
        Map<Boolean, List<Point<T>>> inner = points.stream()
                .filter(point -> !replaced.contains(point))
                .sorted((p, q) -> q.distanceTo(p).signum())
                .collect(Collectors.partitioningBy(point ->
                        point.isLandmark() && grid.stream().noneMatch(x -> x.compare(point.at()) == 0)));
        return new Outline<>(
                Objects.requireNonNull(inner.get(true)), blurs, Objects.requireNonNull(inner.get(false)), degree);
    }
}
