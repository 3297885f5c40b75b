package cauchy.internal.number.apfloat;

/** The special values of the elementary functions on Apfloat. {@link DyadicFunctions} has the rest. */
final class BigFunctions {
    /** The sine of a number with more bits before the point than this is NaN: reducing it needs as many of pi. */
    private static final int MAX_ANGLE_BITS = 66_000;

    /** The exponential of a number with more bits before the point than this is out of range. */
    private static final int MAX_EXPONENT_BITS = 29;

    private BigFunctions() {}

    static BigReal sqrt(BigReal x) {
        BigArithmetic ar = x.arithmetic();
        return x.isFinite() && x.signum() > 0 ? ar.nearest(x.binary().sqrt(ar.bits())) : ar.of(Math.sqrt(x.kind()));
    }

    static BigReal exp(BigReal x) {
        BigArithmetic ar = x.arithmetic();
        return x.isFinite() && x.binary().top() <= MAX_EXPONENT_BITS
                ? ar.nearest(ar.functions().exp(x.binary()))
                : ar.of(Math.exp(x.doubleValue()));
    }

    static BigReal expm1(BigReal x) {
        if (!x.isFinite() || x.binary().top() > 0) {
            return exp(x).sub(1);
        }
        return x.arithmetic().series().expm1(x);
    }

    static BigReal log(BigReal x) {
        BigArithmetic ar = x.arithmetic();
        return x.isFinite() && x.signum() > 0 ? ar.nearest(ar.functions().log(x.binary())) : ar.of(Math.log(x.kind()));
    }

    static BigReal log1p(BigReal x) {
        if (!x.isFinite() || x.binary().top() >= 0) {
            return log(x.add(1));
        }
        BigArithmetic ar = x.arithmetic();
        // With twice the bits the sum is exact, unless x is too small for its square to count.
        return x.binary().top() < -ar.bits()
                ? x
                : ar.nearest(ar.functions().log(x.binary().add(Dyadic.ONE, 2 * ar.bits() + 2)));
    }

    /** sin(x + quadrant pi/2). */
    static BigReal sin(BigReal x, int quadrant) {
        BigArithmetic ar = x.arithmetic();
        return x.isFinite() && x.binary().top() <= MAX_ANGLE_BITS
                ? ar.nearest(ar.functions().sin(x.binary(), quadrant))
                : ar.of(Double.NaN);
    }

    static BigReal atan(BigReal x) {
        BigArithmetic ar = x.arithmetic();
        return x.isFinite()
                ? ar.nearest(ar.functions().atan(x.binary()))
                : ar.pi().mul(Math.signum(x.kind()) / 2);
    }

    /** The angle of (x, y). */
    static BigReal atan2(BigReal y, BigReal x) {
        BigArithmetic ar = x.arithmetic();
        if (x.isZero() && y.isZero()) {
            return x;
        }
        BigReal angle =
                atan(x.isFinite() || y.isFinite() ? y.div(x) : ar.of(Math.signum(y.kind()) * Math.signum(x.kind())));
        return x.signum() >= 0 ? angle : y.signum() < 0 ? angle.sub(ar.pi()) : angle.add(ar.pi());
    }
}
