package cauchy.internal.rule.chebyshev;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.fft.Correlation;

/**
 * The principal value of w(t) p(t)/(t - x) over [-1, 1] for a Chebyshev series p, and its derivative in x, which is the
 * finite part of w(t) p(t)/(t - x)^2.
 *
 * <p>The value is R(x) + p(x) H(x), where H is the principal value of w alone and R(x) is the integral of
 * w(t) (p(t) - p(x))/(t - x). Obaiys, Eshkuvatov and Nik Long (2013) get R at each pole from the recurrences (24) and (28).
 * R is a polynomial, so here its series is formed once and summed at all poles by the recurrence kernel. That also
 * replaces their (39), which is 0/0 at the ends.
 */
public final class SeriesHilbert<T extends Real<T>> {
    /** The ulps of a value that the last few operations on it may cost. */
    private static final double FINAL_ULPS = 4;

    private final ChebyshevWeight weight;
    private final int order;
    private final ChebyshevSeries<T> p;
    private final ChebyshevSeries<T> slope;

    /** R for order 1 and R' for order 2. */
    private final ChebyshevSeries<T> regular;

    /** Prepares for poles of order 1 or 2. */
    public SeriesHilbert(ChebyshevSeries<T> p, ChebyshevWeight weight, int order) {
        this.weight = weight;
        this.order = order;
        this.p = p;
        this.slope = order == 2 ? p.derivative() : p;
        ChebyshevSeries<T> r = regularPart(p, weight.moments(p.coefficients().arithmetic(), p.length()));
        this.regular = order == 2 ? r.derivative() : r;
    }

    /**
     * R for any weight, given the integrals of w T_k up to the degree of p. (T_k(t) - T_k(x))/(t - x) is twice the sum over j &lt; k of
     * T_j(t) U_(k-1-j)(x), with the first term halved.
     */
    public static <T extends Real<T>> ChebyshevSeries<T> regularPart(ChebyshevSeries<T> p, RealArray<T> moments) {
        Arithmetic<T> ar = p.coefficients().arithmetic();
        int n = p.length() - 1;
        RealArray<T> doubled = ar.array(n + 1);
        doubled.slice(0, n).add(moments, moments);
        doubled.set(0, moments.get(0));
        return ChebyshevSeries.ofSecondKind(p.coefficients()
                .mapParts(c -> n == 0 ? ar.array(1) : Correlation.of(c.slice(1, n), doubled)));
    }

    /** Writes the values. {@code out} is real exactly when the series is. */
    public void evaluate(PolePositions<T> x, ComplexArray<T> out) {
        try (Scratch<T> scratch = out.arithmetic().scratch()) {
            RealArray<T> factor = scratch.real(out.length());
            weight.hilbert(x, factor);
            out.re().clenshaw(regular.coefficients().re(), slope.coefficients().re(), factor, x.local());
            if (!out.isReal()) {
                out.im()
                        .clenshaw(
                                regular.coefficients().im(),
                                slope.coefficients().im(),
                                factor,
                                x.local());
            }
            if (order == 2) {
                ComplexArray<T> local = scratch.complex(out.length(), out.isReal());
                p.evaluate(x.local(), local);
                weight.hilbertSlope(x, factor);
                out.eachPart(local, (sum, values) -> sum.addProduct(values, factor));
            }
        }
    }

    /** The value at one pole. */
    public Complex<T> at(PolePositions<T> x) {
        ComplexArray<T> out =
                x.local().arithmetic().complexArray(1, p.coefficients().isReal());
        evaluate(x, out);
        return out.get(0);
    }

    /** What the last steps may add to the error of a value. */
    public static <T extends Real<T>> T rounding(Complex<T> value, Arithmetic<T> ar) {
        return value.norm1().add(ar.tiny()).mul(ar.epsilon()).mul(FINAL_ULPS);
    }
}
