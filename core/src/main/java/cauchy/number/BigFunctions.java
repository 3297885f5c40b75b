package cauchy.number;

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
        double tens = Math.rint(approximate(x) / Math.log(10));
        if (!(Math.abs(tens) <= BigReal.MAX_EXPONENT)) {
            return x.constant(Math.exp(tens));
        }
        BigArithmetic ar = x.arithmetic();
        BigReal rest = x;
        if (tens != 0) {
            BigArithmetic wide = BigArithmetic.withDigits(ar.digits() + BigArithmetic.GUARD_DIGITS);
            rest = ar.round(wide.round(x).sub(wide.logOfTen().mul(tens)));
        }
        return ar.wrap(ApfloatMath.scale(ar.series().expm1(rest).add(1).value(), (long) tens));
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
        if (Math.abs(approximate(x)) < Math.PI / 4) {
            return ar.series().sin(x, quadrant);
        }
        // Near a zero the whole argument cancels, so reduce with twice its digits. Steps of 32 keep the arithmetics
        // few.
        BigArithmetic wide =
                BigArithmetic.withDigits((2 * ar.digits() + (int) x.value().scale()) | 31);
        BigReal halfPi = wide.pi().mul(0.5);
        BigReal exact = wide.round(x);
        boolean modest = x.value().scale() < 12;
        BigReal k = modest
                ? wide.of(Math.rint(approximate(x) / (Math.PI / 2)))
                : exact.div(halfPi).rint();
        double turns = approximate(modest ? k : k.sub(k.div(4).rint().mul(4)));
        return ar.series().sin(ar.round(exact.sub(k.mul(halfPi))), (int) (Math.round(turns) & 3) + quadrant);
    }

    /** A double within a few ulps, without the cost of text. */
    private static double approximate(BigReal x) {
        return x.isFinite() ? x.value().doubleValue() : x.doubleValue();
    }
}
