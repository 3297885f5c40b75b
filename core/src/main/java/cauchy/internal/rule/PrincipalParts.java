package cauchy.internal.rule;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.series.LocalExpansion;
import cauchy.internal.series.Segment;
import cauchy.internal.series.TaylorSeries;
import java.util.ArrayList;
import java.util.List;

/** The principal parts of a function at poles of which only the positions are known. */
record PrincipalParts<T extends Real<T>>(List<Complex<T>> poles, List<List<Complex<T>>> coefficients) {
    /**
     * Finds them on circles that reach at most half way to the next pole.
     *
     * @param scale the largest radius to try
     */
    static <T extends Real<T>> PrincipalParts<T> of(Sampler<T> f, List<Complex<T>> given, T scale) {
        List<Complex<T>> poles = new ArrayList<>();
        given.stream()
                .filter(pole ->
                        poles.stream().noneMatch(known -> known.sub(pole).isZero()))
                .forEachOrdered(poles::add);
        return new PrincipalParts<>(
                poles,
                poles.stream()
                        .map(pole -> LocalExpansion.principalPart(
                                f,
                                pole,
                                poles.stream()
                                        .map(other -> other.sub(pole).abs().div(2))
                                        .filter(gap -> !gap.isZero())
                                        .reduce(scale, Real::min)))
                        .toList());
    }

    <U extends Real<U>> PrincipalParts<U> round(Arithmetic<U> ar) {
        return new PrincipalParts<>(
                poles.stream().map(ar::round).toList(),
                coefficients.stream()
                        .map(part -> part.stream().map(ar::round).toList())
                        .toList());
    }

    /** Their sum at a point. */
    Complex<T> at(Complex<T> z) {
        Complex<T> sum = z.constant(0);
        for (int j = 0; j < poles.size(); j++) {
            Complex<T> part = z.constant(0);
            for (int v = coefficients.get(j).size() - 1; v >= 0; v--) {
                part = part.add(coefficients.get(j).get(v)).div(z.sub(poles.get(j)));
            }
            sum = sum.add(part);
        }
        return sum;
    }

    /** The integral over [-1, 1] of the weight times their sum at the points of a segment: Lether's (3.2). */
    Complex<T> integral(Segment<T> segment, HilbertTransform<T> transform) {
        Complex<T> sum = segment.from().constant(0);
        for (int j = 0; j < poles.size(); j++) {
            List<Complex<T>> b = coefficients.get(j);
            TaylorSeries<T> t = transform.series(segment.local(poles.get(j)), b.size());
            for (int v = 0; v < b.size(); v++) {
                sum = sum.sub(b.get(v).mul(t.get(v)).div(segment.half().pow(v + 1)));
            }
        }
        return sum;
    }
}
