package cauchy;

import cauchy.generic.ComplexNumber;
import cauchy.generic.Field;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.bridge.WrappedField;
import cauchy.internal.rule.subtraction.JacobiTransform;
import cauchy.internal.support.Limits;

/**
 * T(z), the integral of w(x)/(z - x), and its derivatives, for the weights of Lether (1977), section 5. They are what a principal part adds
 * to an integral: b/(x - a)^(k+1) adds -b T^(k)(a)/k!. Values are computed with guard digits and rounded once. Immutable.
 */
public final class HilbertTransform {
    /** What the closed forms may lose, besides a digit for each derivative. */
    private static final int GUARD_DIGITS = 16;

    private enum Support {
        /** [-1, 1]. */
        WHOLE,
        /** [0, 1]. */
        HALF,
        /** [0, 1] and its mirror image. */
        MIRRORED
    }

    private final Support support;
    private final double alpha;
    private final double beta;

    private HilbertTransform(Support support, double alpha, double beta) {
        this.support = support;
        this.alpha = alpha;
        this.beta = beta;
        // This refuses any other exponents.
        transform(Backends.scalarFloat64());
    }

    /** For (1-x)^alpha (1+x)^beta on [-1, 1]. The exponents must be multiples of 1/2 from -1/2 on, with a sum up to 24. */
    public static HilbertTransform jacobi(double alpha, double beta) {
        return new HilbertTransform(Support.WHOLE, alpha, beta);
    }

    /** For |x|^m on [-1, 1], with m from 0 to 24. */
    public static HilbertTransform absolutePower(int m) {
        return new HilbertTransform(Support.MIRRORED, 0, checked(m));
    }

    /** For x^(m - 1/2) on [0, 1], with m from 0 to 24. */
    public static HilbertTransform halfPower(int m) {
        return new HilbertTransform(Support.HALF, 0, checked(m) - 0.5);
    }

    private static int checked(int m) {
        if (m < 0 || m > JacobiTransform.MAX_EXPONENT_SUM) {
            throw new IllegalArgumentException(
                    "m must be from 0 to " + JacobiTransform.MAX_EXPONENT_SUM + ", not " + m);
        }
        return m;
    }

    /**
     * The value or a derivative, in the field of z.
     *
     * @param z a finite point off the weight's interval
     * @param derivative from 0 to 19
     */
    public ComplexNumber at(ComplexNumber z, int derivative) {
        return at(WrappedField.of(z.field()), z, derivative);
    }

    /** The same in double. */
    public org.apache.commons.numbers.complex.Complex at(org.apache.commons.numbers.complex.Complex z, int derivative) {
        Field field = Backend.DOUBLE.field();
        ComplexNumber value = at(field.complex(field.real(z.real()), field.real(z.imag())), derivative);
        return org.apache.commons.numbers.complex.Complex.ofCartesian(
                value.re().doubleValue(), value.im().doubleValue());
    }

    private <T extends Real<T>> ComplexNumber at(WrappedField<T> field, ComplexNumber point, int k) {
        Complex<T> z = field.unwrap(point);
        if (k < 0 || k >= Limits.POLE_ORDER.most()) {
            throw new IllegalArgumentException(
                    "the derivative must be from 0 to " + (Limits.POLE_ORDER.most() - 1) + ", not " + k);
        }
        boolean onCut = z.isReal() && !z.re().exceeds(1) && !z.re().lessThan(support == Support.HALF ? 0 : -1);
        if (onCut || !z.isFinite()) {
            throw new IllegalArgumentException(
                    "z must be finite and off the weight's interval, not " + point + "; on it, take a principal value");
        }
        Arithmetic<T> ar = field.arithmetic();
        // Near 0, forming 2z - 1 loses the digits of z, and the two halves of a mirrored weight cancel.
        double lost = support == Support.WHOLE ? 0 : Math.max(0, -z.norm1().log10()) * (k + 1);
        return field.wrap(
                ar.round(derivative(GuardDigits.FOR_WEIGHTS.atLeast(ar, ar.digits() + GUARD_DIGITS + k + lost), z, k)));
    }

    private <W extends Real<W>> Complex<W> derivative(Arithmetic<W> wide, Complex<?> point, int k) {
        Complex<W> z = wide.round(point);
        Complex<W> coefficient = switch (support) {
            case WHOLE -> transform(wide).series(z, k).get(k);
            case HALF -> ofHalf(wide, z, k);
            case MIRRORED -> ofHalf(wide, z, k).add(ofHalf(wide, z.neg(), k).mul(k % 2 == 0 ? -1 : 1));
        };
        for (int factor = 2; factor <= k; factor++) {
            coefficient = coefficient.mul(factor);
        }
        return coefficient;
    }

    /** The k-th Taylor coefficient for x^beta on [0, 1], whose transform is 2^-beta times that of (1+t)^beta at 2z - 1. */
    private <W extends Real<W>> Complex<W> ofHalf(Arithmetic<W> wide, Complex<W> z, int k) {
        return transform(wide)
                .series(z.mul(2).sub(1), k)
                .get(k)
                .scale(wide.of(2).pow(wide.of(k - beta)));
    }

    private <W extends Real<W>> JacobiTransform<W> transform(Arithmetic<W> ar) {
        return new JacobiTransform<>(ar, ar.of(alpha), ar.of(beta));
    }
}
