package cauchy.internal.number.doubledouble;

import cauchy.internal.number.SeriesFunctions;
import cauchy.internal.number.apfloat.BigArithmetic;
import cauchy.internal.number.apfloat.BigReal;

/** Argument reduction and special values for the elementary functions in double-double. */
final class DoubleDoubleFunctions {
    /** Each constant as a sum of doubles, so that a whole multiple of every piece is exact. */
    static final double[] LOG_2 = {0.6931471805599453, 2.3190468138462996e-17, 5.707708438416212e-34};

    static final double[] HALF_PI = {
        1.5707963267948966, 6.123233995736766e-17, -1.4973849048591698e-33, 5.562271104316826e-50
    };

    /** Up to here the multiple of pi/2 is found in double. */
    private static final double REDUCIBLE = 1e14;

    static final SeriesFunctions<DoubleDouble> SERIES = new SeriesFunctions<>(DoubleDoubleArithmetic.SCALAR);

    private DoubleDoubleFunctions() {}

    static DoubleDouble exp(DoubleDouble x) {
        if (!(Math.abs(x.hi()) < 746)) {
            return DoubleDouble.of(Math.exp(x.hi()));
        }
        double k = Math.rint(x.hi() / LOG_2[0]);
        return SERIES.expm1(reduce(x, k, LOG_2)).add(1).scalb((int) k);
    }

    static DoubleDouble expm1(DoubleDouble x) {
        return Math.abs(x.hi()) < 0.7 ? SERIES.expm1(x) : exp(x).sub(1);
    }

    static DoubleDouble log(DoubleDouble x) {
        double guess = Math.log(x.hi());
        if (!Double.isFinite(guess)) {
            return DoubleDouble.of(guess);
        }
        double k = Math.rint(guess / LOG_2[0]);
        return reduce(SERIES.log1p(x.scalb((int) -k).sub(1)), -k, LOG_2);
    }

    static DoubleDouble log1p(DoubleDouble x) {
        return Math.abs(x.hi()) < 0.5 ? SERIES.log1p(x) : log(x.add(1));
    }

    /** sin(x + quadrant pi/2). */
    static DoubleDouble sin(DoubleDouble x, int quadrant) {
        if (!x.isFinite()) {
            return DoubleDouble.of(Double.NaN);
        }
        if (Math.abs(x.hi()) > REDUCIBLE) {
            BigReal exact = BigArithmetic.withDigits(40 + (int) x.log10()).round(x);
            return DoubleDoubleArithmetic.SCALAR.round(quadrant == 0 ? exact.sin() : exact.cos());
        }
        double k = Math.rint(x.hi() / HALF_PI[0]);
        return SERIES.sin(reduce(x, k, HALF_PI), (int) ((long) k & 3) + quadrant);
    }

    static DoubleDouble atan2(DoubleDouble y, DoubleDouble x) {
        return SERIES.atan2(y, x);
    }

    /** x - k times the constant. */
    private static DoubleDouble reduce(DoubleDouble x, double k, double[] constant) {
        double hi = x.hi();
        double lo = x.lo();
        for (int i = 0; i < constant.length && k != 0; i++) {
            DoubleDouble rest = new DoubleDouble(hi, lo).add(DoubleDouble.of(-k).mul(DoubleDouble.of(constant[i])));
            hi = rest.hi();
            lo = rest.lo();
        }
        return new DoubleDouble(hi, lo);
    }
}
