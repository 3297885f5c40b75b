package cauchy.internal.rule.chebyshev;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.series.Segment;

/**
 * Points of a segment, and where they lie when it is [-1, 1]. Their distances from its ends are taken from the points themselves: near
 * an end, 1 - x formed from a rounded x would have lost the digits that the integral depends on.
 *
 * @param half (to - from)/2
 */
public record PolePositions<T extends Real<T>>(RealArray<T> local, RealArray<T> points, T from, T to, T half) {
    /** The positions of points of a real segment, in a temporary array. */
    public static <T extends Real<T>> PolePositions<T> of(RealArray<T> poles, Segment<T> segment, Scratch<T> scratch) {
        Arithmetic<T> ar = poles.arithmetic();
        T from = segment.from().re();
        T scale = segment.half().re().reciprocal();
        RealArray<T> local = scratch.real(poles.length());
        if (from.signum() == segment.to().re().signum()) {
            // Away from zero, scaling first would cancel.
            local.affine(poles, ar.one(), from.neg());
            local.affine(local, scale, ar.of(-1));
        } else {
            local.affine(poles, scale, from.mul(scale).add(1).neg());
        }
        return new PolePositions<>(
                local, poles, from, segment.to().re(), segment.half().re());
    }

    /** The position of one pole, found with guard digits from the numbers as they were given. */
    public static <T extends Real<T>> PolePositions<T> of(WorkingIntegral<T> problem, Constant pole) {
        return of(problem.ar(), local(problem.stated(), pole, GuardDigits.FOR_WEIGHTS.beyond(problem.ar())));
    }

    private static <W extends Real<W>> W local(StatedIntegral problem, Constant pole, Arithmetic<W> wide) {
        return new Segment<>(problem.from().in(wide), problem.to().in(wide))
                .local(pole.in(wide))
                .re();
    }

    /** A point of (-1, 1), from any arithmetic. */
    public static <T extends Real<T>> PolePositions<T> of(Arithmetic<T> ar, Real<?> x) {
        // The segment is moved so that the pole is at zero, which leaves both distances their digits.
        return new PolePositions<>(
                ar.array(1, i -> ar.round(x)),
                ar.array(1),
                ar.round(x.add(1).neg()),
                ar.round(x.neg().add(1)),
                ar.one());
    }

    /** Divides by 1 - x^2. */
    void divideBySineSquared(RealArray<T> values) {
        try (Scratch<T> scratch = values.arithmetic().scratch()) {
            RealArray<T> distance = scratch.real(values.length());
            distance.affine(points, half.constant(-1), to);
            values.scale(half);
            values.div(values, distance);
            distance.affine(points, half.constant(1), from.neg());
            values.scale(half);
            values.div(values, distance);
        }
    }

    public T sineSquared(int i) {
        return points.get(i).sub(from).div(half).mul(to.sub(points.get(i)).div(half));
    }
}
