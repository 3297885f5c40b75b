package cauchy.internal.function.special;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.LogGamma;

/**
 * The special functions of a formula, on every backend and for complex arguments. Only an order must be real.
 *
 * <p>Each is computed with as many more digits as it turns out to lose, and rounded once, so it is within an ulp, near its zeros too.
 * In double, those that Commons Numbers has are taken from there for real arguments, within {@link #ulps}. Apfloat's own take
 * milliseconds.
 */
public enum SpecialFunction {
    GAMMA("gamma", 1),
    LOG_GAMMA("loggamma", 1),
    BETA("beta", 2),
    ERF("erf", 1),
    ERFC("erfc", 1),
    AIRY_AI("airyai", 1),
    BESSEL_J("besselj", 2),
    BESSEL_Y("bessely", 2),
    BESSEL_I("besseli", 2),
    BESSEL_K("besselk", 2),
    ELLIPTIC_K("ellipk", 1),
    ELLIPTIC_E("ellipe", 1),
    /** (J + iY) exp(-i Re z), the smooth factor of a Bessel function's wave. No formula can name it. */
    HANKEL_AMPLITUDE("hankel", 2);

    /** The first try sums its series to so many more digits than are wanted, which mostly covers what cancels. */
    private static final int SPARE_DIGITS = 3;

    private static final int TRIES = 8;

    /** An argument of more bits than this, either way, could take a step of the calculation out of the range of double. */
    private static final double SAFE_BITS = 300;

    private static final double LIBRARY_ULPS = 4;

    private final String spelling;
    private final int operands;

    SpecialFunction(String spelling, int operands) {
        this.spelling = spelling;
        this.operands = operands;
    }

    public int operands() {
        return operands;
    }

    /** Whether its first operand is an order. */
    public boolean hasOrder() {
        return operands == 2 && this != BETA;
    }

    /** A bound on its relative error, in units of the arithmetic's epsilon. */
    public double ulps(Arithmetic<?> ar) {
        return isDouble(ar) && (this == GAMMA || this == LOG_GAMMA || this == ERF || this == ERFC) ? LIBRARY_ULPS : 1;
    }

    private static boolean isDouble(Arithmetic<?> ar) {
        return ar.forJudging().equals(ar);
    }

    /**
     * The value, in this arithmetic or a wider one. Throws IllegalArgumentException for an order that is complex or past the limit.
     *
     * @param first the first operand, which for a function of one is z again
     */
    public <T extends Real<T>> Scaled<?> at(Arithmetic<T> ar, Complex<T> first, Complex<T> z) {
        if (!first.isFinite() || !z.isFinite()) {
            return Scaled.of(ar.complex(
                    z.isReal() && (operands == 1 || first.isFinite()) ? limit(z.re().doubleValue()) : Double.NaN, 0));
        }
        if (hasOrder() && !first.isReal()) {
            throw new IllegalArgumentException(
                    "the order of " + this + " must be real, not " + NumberText.of(first, 8));
        }
        double quick = isDouble(ar) && z.isReal() ? fromLibrary(z.re().doubleValue()) : Double.NaN;
        if (Math.abs(quick) >= Double.MIN_NORMAL && Double.isFinite(quick)) {
            return Scaled.of(ar.complex(quick, 0));
        }
        int wanted = ar.digits() + 2;
        GuardDigits guard = GuardDigits.FOR_WEIGHTS;
        Arithmetic<?> start = isSafe(first) && isSafe(z) ? ar : guard.withUnlimitedRange(ar);
        return guard.retry(start, wanted + SPARE_DIGITS, TRIES, new GuardDigits.Attempt<>() {
            @Override
            public <W extends Real<W>> GuardDigits.Trial<Scaled<?>> in(Arithmetic<W> wide, int digits) {
                Calculation<W> c = new Calculation<>(wide, digits);
                Scaled<W> value = calculate(c, wide.round(first), wide.round(z));
                boolean faint = !wide.tiny().isZero()
                        && value.bits() < Double.MIN_EXPONENT + SAFE_BITS / 3
                        && value.bits() > Double.MIN_EXPONENT - SAFE_BITS / 3;
                return new GuardDigits.Trial<>(
                        value, faint ? wide.digits() + 1 : value.mantissa().isFinite() ? c.lacking(wanted) : 0);
            }
        });
    }

    private static boolean isSafe(Complex<?> z) {
        return z.isZero() || Math.abs(Calculation.size(z)) < SAFE_BITS;
    }

    /** Commons Numbers' gamma loses digits on the negative axis. */
    private double fromLibrary(double x) {
        return switch (this) {
            case GAMMA -> x > 0 ? org.apache.commons.numbers.gamma.Gamma.value(x) : Double.NaN;
            case LOG_GAMMA -> x > 0 ? LogGamma.value(x) : Double.NaN;
            case ERF -> Erf.value(x);
            case ERFC -> Erfc.value(x);
            default -> Double.NaN;
        };
    }

    /** The limit at an infinite argument. */
    private double limit(double x) {
        return switch (this) {
            case ERF -> Math.signum(x);
            case ERFC -> 1 - Math.signum(x);
            case GAMMA, LOG_GAMMA, BESSEL_I -> x > 0 ? x : Double.NaN;
            case AIRY_AI, BESSEL_J, BESSEL_Y, BESSEL_K -> x > 0 ? 0 : Double.NaN;
            case BETA, ELLIPTIC_K, ELLIPTIC_E, HANKEL_AMPLITUDE -> Double.NaN;
        };
    }

    private <T extends Real<T>> Scaled<T> calculate(Calculation<T> c, Complex<T> first, Complex<T> z) {
        if (hasOrder() && (this != HANKEL_AMPLITUDE || !z.isReal())) {
            // Widening the argument may round it, and a wave magnifies that.
            c.magnify((this == BESSEL_J || this == BESSEL_Y ? z.re() : z.im()).bits());
        }
        return switch (this) {
            case GAMMA -> Gamma.gamma(c, z);
            case LOG_GAMMA -> Gamma.logGamma(c, z);
            case BETA -> Gamma.beta(c, first, z);
            case ERF -> ErrorFunction.erf(c, z);
            case ERFC -> ErrorFunction.erfc(c, z);
            case AIRY_AI -> Bessel.airy(c, z);
            case BESSEL_J -> Bessel.j(c, first.re(), z);
            case BESSEL_Y -> Bessel.y(c, first.re(), z);
            case BESSEL_I -> Bessel.i(c, first.re(), z);
            case BESSEL_K -> Bessel.k(c, first.re(), z);
            case ELLIPTIC_K -> EllipticIntegrals.of(c, z, false);
            case ELLIPTIC_E -> EllipticIntegrals.of(c, z, true);
            case HANKEL_AMPLITUDE -> Bessel.hankelAmplitude(c, first.re(), z);
        };
    }

    /** The name that a formula gives it. */
    @Override
    public String toString() {
        return spelling;
    }
}
