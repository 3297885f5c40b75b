package cauchy.internal.rule.chebyshev;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.series.Segment;

/**
 * Points x of (-1, 1) with their distances from the ends. Near an end, 1 - x formed from a rounded x would have lost the
 * digits that the integral depends on.
 *
 * @param fromStart 1 + x
 * @param toEnd 1 - x
 */
public record PolePositions<T extends Real<T>>(RealArray<T> local, RealArray<T> fromStart, RealArray<T> toEnd) {
    /** The positions of points of a real segment, in temporary arrays. */
    public static <T extends Real<T>> PolePositions<T> of(RealArray<T> poles, Segment<T> segment, Scratch<T> scratch) {
        Arithmetic<T> ar = poles.arithmetic();
        T inverse = segment.half().re().reciprocal();
        int n = poles.length();
        PolePositions<T> x = new PolePositions<>(scratch.real(n), scratch.real(n), scratch.real(n));
        x.fromStart.affine(poles, ar.one(), segment.from().re().neg());
        x.fromStart.scale(inverse);
        x.toEnd.affine(poles, ar.one(), segment.to().re().neg());
        x.toEnd.scale(inverse.neg());
        x.local.affine(x.fromStart, ar.one(), ar.of(-1));
        return x;
    }

    /** The position of a problem's one pole, found with guard digits from the numbers as they were given. */
    public static <T extends Real<T>> PolePositions<T> of(WorkingIntegral<T> problem) {
        return of(problem.ar(), problem.stated(), GuardDigits.FOR_WEIGHTS.beyond(problem.ar()));
    }

    private static <T extends Real<T>, W extends Real<W>> PolePositions<T> of(
            Arithmetic<T> ar, StatedIntegral problem, Arithmetic<W> wide) {
        Segment<W> segment = new Segment<>(problem.from().in(wide), problem.to().in(wide));
        W x = segment.local(problem.poles().get(0).at().in(wide)).re();
        return new PolePositions<>(
                ar.array(1, i -> ar.round(x)),
                ar.array(1, i -> ar.round(x.add(1))),
                ar.array(1, i -> ar.round(x.neg().add(1))));
    }

    T sineSquared(int i) {
        return fromStart.get(i).mul(toEnd.get(i));
    }
}
