package cauchy.internal.rule.subtraction;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.series.PartialFractions;
import cauchy.internal.series.Segment;
import cauchy.internal.series.TaylorSeries;
import java.util.List;

/**
 * T(z), the integral of (1-x)^alpha (1+x)^beta/(z - x) over [-1, 1], with its derivatives, for exponents that are multiples
 * of 1/2. These cover all of Lether (1977), section 5: his weights x^(m-1/2) and |x|^m are such weights on [0, 1] and [-1, 0].
 *
 * <p>Near the interval T is a closed form for the lowest exponents, raised by T[(1+x) w] = (1+z) T[w] - mass(w). That cancels
 * like |z|^(alpha+beta), so from |z| = 2 on the series in the moments is summed instead. Call it with guard digits.
 */
public record JacobiTransform<T extends Real<T>>(Arithmetic<T> ar, T alpha, T beta) {
    /** Each step up costs up to a factor 3, which the guard digits must cover. */
    public static final int MAX_EXPONENT_SUM = 24;

    public JacobiTransform {
        if (!covers(alpha, beta)) {
            throw new IllegalArgumentException(
                    "the Hilbert transform needs exponents that are multiples of 1/2 from -1/2 on, with a sum up to "
                            + MAX_EXPONENT_SUM);
        }
    }

    static <T extends Real<T>> boolean covers(T alpha, T beta) {
        return alpha.mul(2).isWhole()
                && beta.mul(2).isWhole()
                && alpha.min(beta).exceeds(-1)
                && !alpha.add(beta).exceeds(MAX_EXPONENT_SUM);
    }

    /** The Taylor series of T about a point off the interval. Beside the cut, the sign of the imaginary part picks the side. */
    public TaylorSeries<T> series(Complex<T> at, int order) {
        TaylorSeries<T> z = TaylorSeries.variable(at, order);
        if (!at.abs().lessThan(2)) {
            return far(z, order);
        }
        T a = ar.of(alpha.isWhole() ? 0 : -0.5);
        T b = ar.of(beta.isWhole() ? 0 : -0.5);
        TaylorSeries<T> transform = lowest(z);
        for (; a.lessThan(alpha); a = a.add(1)) {
            transform = transform.mul(z.neg().add(1)).add(z.constant(Complex.of(GaussNodes.mass(ar, a, b))));
        }
        for (; b.lessThan(beta); b = b.add(1)) {
            transform = transform.mul(z.add(1)).sub(z.constant(Complex.of(GaussNodes.mass(ar, a, b))));
        }
        return transform;
    }

    /**
     * The integral over [-1, 1] of the weight times principal parts, at the points of a segment: Lether's (3.2).
     *
     * <pre>- sum over poles a and orders v of b_v T^(v-1)(a)/(v-1)!</pre>
     *
     * <p>The factor of each b_v is a weight: it is found in this transform's arithmetic, and rounded once to that of the parts.
     */
    public <U extends Real<U>> Complex<U> integrate(PartialFractions<U> fractions, Segment<T> segment) {
        Complex<U> sum = fractions.ar().complex(0, 0);
        for (PartialFractions.Part<U> part : fractions.parts()) {
            List<Complex<U>> b = part.coefficients();
            TaylorSeries<T> t = series(segment.local(ar.round(part.pole())), b.size());
            for (int v = 0; v < b.size(); v++) {
                sum = sum.sub(b.get(v)
                        .mul(fractions.ar().round(t.get(v).div(segment.half().pow(v + 1)))));
            }
        }
        return sum;
    }

    /** The two roots and the two logarithms stay apart: their product or quotient would take the wrong branch on the left. */
    private TaylorSeries<T> lowest(TaylorSeries<T> z) {
        if (alpha.isWhole() && beta.isWhole()) {
            return logRatio(z);
        }
        if (!alpha.isWhole() && !beta.isWhole()) {
            return z.constant(Complex.of(ar.pi()))
                    .div(z.sub(1).sqrt().mul(z.add(1).sqrt()));
        }
        TaylorSeries<T> y = (alpha.isWhole() ? z : z.neg()).add(1).div(2).sqrt();
        return logRatio(y).div(y).scale(Complex.of(ar.of(0.5).sqrt().mul(alpha.isWhole() ? 1 : -1)));
    }

    private TaylorSeries<T> logRatio(TaylorSeries<T> z) {
        return z.add(1).log().sub(z.sub(1).log());
    }

    private TaylorSeries<T> far(TaylorSeries<T> z, int order) {
        RealArray<T> moments = moments(
                ar,
                alpha,
                beta,
                (int) ((ar.digits() + 2.0 * order + 2) / z.get(0).abs().log10()) + 2);
        TaylorSeries<T> sum = z.constant(0);
        for (int v = moments.length() - 1; v >= 0; v--) {
            sum = sum.add(z.constant(Complex.of(moments.get(v)))).div(z);
        }
        return sum;
    }

    /** The integrals of x^v against any Jacobi weight, for v from 0 to count - 1. */
    static <T extends Real<T>> RealArray<T> moments(Arithmetic<T> ar, T alpha, T beta, int count) {
        RealArray<T> moments = ar.array(count);
        moments.set(0, GaussNodes.mass(ar, alpha, beta));
        for (int v = 0; v + 1 < count; v++) {
            T sum = beta.sub(alpha)
                    .mul(moments.get(v))
                    .add(moments.get(Math.max(0, v - 1)).mul(v));
            moments.set(v + 1, sum.div(alpha.add(beta).add(v + 2.0)));
        }
        return moments;
    }
}
