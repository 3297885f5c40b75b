package cauchy.internal.adaptive.path;

import cauchy.internal.function.Integrand;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import java.util.function.UnaryOperator;

/**
 * A narrow minimum of a divisor's modulus. Where the divisor cancels, as x^2 - 60x + 900 does, rounding hides whether it touches zero
 * there, and takes half the digits of the place.
 *
 * @param bottom where the working arithmetic saw it, or its flank, between low and high
 */
public record Dip(Integrand divisor, Constant bottom, Real<?> low, Real<?> high) {
    /** Two values that differ by less than this share are level. */
    private static final double LEVEL = 1e-3;

    /** The share of a bracket that a golden section keeps. */
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** Whether the divisor has digits at the bottom, as a wider arithmetic shows, and so is not zero. */
    public <T extends Real<T>> boolean isClearOfZero(Arithmetic<T> ar) {
        Magnitude seen = atBottom(ar);
        return !seen.isZero()
                && Math.abs(atBottom(GuardDigits.FOR_WEIGHTS.beyond(ar))
                                        .over(seen)
                                        .doubleValue()
                                - 1)
                        < LEVEL;
    }

    private <T extends Real<T>> Magnitude atBottom(Arithmetic<T> ar) {
        return divisor.on(ar).at(bottom.in(ar)).magnitude();
    }

    /**
     * The lowest point, by golden sections. A zero of order m needs m times as many bits in the arithmetic.
     *
     * @param bits how far to narrow the bracket
     */
    public <T extends Real<T>> Constant lowest(Arithmetic<T> ar, double bits) {
        Sampler<T> sampler = divisor.on(ar);
        UnaryOperator<T> size = x -> sampler.at(Complex.of(x)).abs();
        T far = ar.round(low);
        T near = ar.round(high);
        T best = far.add(near.sub(far).mul(GOLDEN));
        T least = size.apply(best);
        for (double left = bits; left > 0 && !least.isZero(); left += Math.log(GOLDEN) / Math.log(2)) {
            T next = far.add(best.sub(far).mul(GOLDEN));
            T value = size.apply(next);
            if (value.lessThan(least)) {
                near = best;
                best = next;
                least = value;
            } else {
                far = near;
                near = next;
            }
        }
        return Constant.of(best);
    }
}
