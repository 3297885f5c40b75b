package cauchy.internal.number.doubledouble;

import cauchy.internal.number.Elementary;
import cauchy.internal.number.Scratch;
import cauchy.internal.number.SeriesFunctions;
import cauchy.internal.number.apfloat.BigArithmetic;
import cauchy.internal.number.apfloat.BigReal;
import java.util.List;
import java.util.stream.IntStream;

/** Argument reduction and special values for the elementary functions in double-double. */
final class DoubleDoubleFunctions {
    /** Each constant as a sum of doubles, so that a whole multiple of every piece is exact. */
    private static final double[] LOG_2 = {0.6931471805599453, 2.3190468138462996e-17, 5.707708438416212e-34};

    private static final double[] HALF_PI = {
        1.5707963267948966, 6.123233995736766e-17, -1.4973849048591698e-33, 5.562271104316826e-50
    };

    /** Up to here the multiple of pi/2 is found in double. */
    private static final double REDUCIBLE = 1e14;

    private static final SeriesFunctions<DoubleDouble> SERIES = new SeriesFunctions<>(DoubleDoubleArithmetic.SCALAR);

    /** The terms that bring each series below 2^-106 for the largest reduced argument. */
    private static final int EXP_TERMS = 23;

    private static final int SINE_TERMS = 14;

    private static final List<DoubleDoubleArray> INVERSE_FACTORIALS = IntStream.range(0, 2 * SINE_TERMS)
            .mapToObj(k -> DoubleDoubleArray.constant(SERIES.inverseFactorial(k)))
            .toList();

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

    /** exp, sin or cos of a whole array: each argument is reduced alone, and the series is summed for all at once. */
    static boolean applyToAll(Elementary function, DoubleDoubleArray x, DoubleDoubleArray out) {
        boolean exp = function == Elementary.EXP;
        if (!(exp || function == Elementary.SIN || function == Elementary.COS)
                || !x.slice(0, out.length()).maxAbs().lessThan(exp ? 700 : REDUCIBLE)) {
            return false;
        }
        try (Scratch<DoubleDouble> scratch = out.arithmetic().scratch()) {
            int padded = out.paddedLength();
            DoubleDoubleArray r = (DoubleDoubleArray) scratch.real(padded);
            DoubleDoubleArray sum = (DoubleDoubleArray) scratch.real(padded);
            r.slice(out.length(), padded - out.length()).fill(DoubleDouble.of(0));
            double[] constant = exp ? LOG_2 : HALF_PI;
            long[] k = new long[out.length()];
            for (int i = 0; i < k.length; i++) {
                k[i] = Math.round(x.get(i).hi() / constant[0]);
                r.set(i, reduce(x.get(i), (double) k[i], constant));
            }
            if (exp) {
                horner(r, 0, 1, EXP_TERMS, sum);
                for (int i = 0; i < k.length; i++) {
                    out.set(i, sum.get(i).scalb((int) k[i]));
                }
            } else {
                sines(r, k, function == Elementary.COS ? 1 : 0, sum, scratch);
                out.copy(sum);
            }
        }
        return true;
    }

    private static void sines(
            DoubleDoubleArray r, long[] turns, int quadrant, DoubleDoubleArray out, Scratch<DoubleDouble> scratch) {
        DoubleDoubleArray minusSquare = (DoubleDoubleArray) scratch.real(out.length());
        DoubleDoubleArray cos = (DoubleDoubleArray) scratch.real(out.length());
        minusSquare.mul(r, r);
        minusSquare.scale(DoubleDouble.of(-1));
        horner(minusSquare, 0, 2, SINE_TERMS, cos);
        horner(minusSquare, 1, 2, SINE_TERMS, out);
        out.mul(out, r);
        for (int i = 0; i < turns.length; i++) {
            long phase = turns[i] + quadrant;
            DoubleDouble value = ((phase & 1) == 1 ? cos : out).get(i);
            out.set(i, (phase & 2) == 0 ? value : value.neg());
        }
    }

    /** The sum of x^j/(first + j step)! over so many terms. */
    private static void horner(DoubleDoubleArray x, int first, int step, int terms, DoubleDoubleArray sum) {
        sum.fill(SERIES.inverseFactorial(first + (terms - 1) * step));
        for (int j = terms - 2; j >= 0; j--) {
            sum.multiplyAdd(sum, x, INVERSE_FACTORIALS.get(first + j * step));
        }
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
