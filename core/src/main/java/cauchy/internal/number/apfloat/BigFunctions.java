package cauchy.internal.number.apfloat;

import org.apfloat.ApfloatMath;

/**
 * Argument reduction and special values for the elementary functions on Apfloat. Apfloat's own use the
 * arithmetic-geometric mean, which pays only far beyond a thousand digits.
 */
final class BigFunctions {
    /** The sine of a number with more digits before the point than this is NaN: reducing it needs as many of pi. */
    private static final int MAX_ANGLE_DIGITS = 20_000;

    private BigFunctions() {}

    static BigReal exp(BigReal x) {
        BigArithmetic ar = x.arithmetic();
        if (!x.isFinite() || x.value().scale() > 9) {
            return ar.of(Math.exp(x.doubleValue()));
        }
        return isNegligible(x) ? ar.one() : ar.of(ar.fixedPoint().exp(x.toBigDecimal()));
    }

    /** Whether it vanishes beside 1. */
    private static boolean isNegligible(BigReal x) {
        return x.isZero() || x.value().scale() < -x.arithmetic().digits() - 1;
    }

    static BigReal expm1(BigReal x) {
        return x.abs().lessThan(1) ? x.arithmetic().series().expm1(x) : exp(x).sub(1);
    }

    static BigReal log(BigReal x) {
        if (!x.isFinite() || x.signum() <= 0) {
            return x.constant(Math.log(x.isFinite() ? x.signum() : x.doubleValue()));
        }
        BigArithmetic ar = x.arithmetic();
        long tens = Math.round(x.log10());
        BigReal near =
                ar.series().log1p(ar.wrap(ApfloatMath.scale(x.value(), -tens)).sub(1));
        return tens == 0 ? near : near.add(ar.logOfTen().mul((double) tens));
    }

    static BigReal log1p(BigReal x) {
        return x.abs().lessThan(0.5) ? x.arithmetic().series().log1p(x) : log(x.add(1));
    }

    /** sin(x + quadrant pi/2). */
    static BigReal sin(BigReal x, int quadrant) {
        BigArithmetic ar = x.arithmetic();
        if (!x.isFinite() || x.value().scale() > MAX_ANGLE_DIGITS) {
            return ar.of(Double.NaN);
        }
        return !isNegligible(x) ? ar.of(ar.fixedPoint().sin(x.toBigDecimal(), quadrant)) : quadrant == 0 ? x : ar.one();
    }
}
