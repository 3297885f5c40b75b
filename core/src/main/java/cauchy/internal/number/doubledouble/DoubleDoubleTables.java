package cauchy.internal.number.doubledouble;

import cauchy.internal.number.Elementary;
import cauchy.internal.number.Scratch;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * exp, sin and cos of a whole array in double-double. A table takes all but a small part of each argument, and the series of that part
 * is summed for all at once. Only its first terms need more than a double.
 */
final class DoubleDoubleTables {
    /** The steps of the tables in log 2, and in pi/2. */
    private static final int EXP_STEPS = 64;

    private static final int SINE_STEPS = 32;

    /** Up to these the multiple of a step is found in double, and the result is in range. */
    private static final double EXP_RANGE = 700;

    private static final double SINE_RANGE = 1e12;

    /** The terms that bring each series below 2^-106, and those of them that are above 2^-53. */
    private static final int EXP_TERMS = 12;

    private static final int EXP_LEADING = 6;
    private static final int SINE_TERMS = 8;
    private static final int SINE_LEADING = 4;

    private static final List<DoubleDoubleArray> INVERSE_FACTORIALS = IntStream.range(0, 2 * SINE_TERMS + 2)
            .mapToObj(k -> DoubleDoubleArray.constant(DoubleDoubleFunctions.SERIES.inverseFactorial(k)))
            .toList();

    private static final List<DoubleDoubleArray> LOG_STEP = steps(DoubleDoubleFunctions.LOG_2, EXP_STEPS);
    private static final List<DoubleDoubleArray> ANGLE_STEP = steps(DoubleDoubleFunctions.HALF_PI, SINE_STEPS);

    /** 2^(j/64). */
    private static final List<DoubleDouble> POWERS = IntStream.range(0, EXP_STEPS)
            .mapToObj(j -> entry(j, LOG_STEP, true))
            .toList();

    /** sin(j pi/64), for a whole turn. */
    private static final List<DoubleDouble> SINES = IntStream.range(0, 4 * SINE_STEPS)
            .mapToObj(j -> entry(j, ANGLE_STEP, false))
            .toList();

    private DoubleDoubleTables() {}

    /** Minus a step, as a sum of doubles of which a whole multiple is exact. */
    private static List<DoubleDoubleArray> steps(double[] constant, int count) {
        return Arrays.stream(constant)
                .mapToObj(part -> DoubleDoubleArray.constant(DoubleDouble.of(-part / count)))
                .toList();
    }

    /** The function at so many steps. The argument of its series is reduced to an octant first, so that it is small. */
    private static DoubleDouble entry(int j, List<DoubleDoubleArray> step, boolean exp) {
        int period = exp ? EXP_STEPS : SINE_STEPS;
        int whole = (j + period / 2) / period;
        DoubleDouble x = DoubleDouble.of(0);
        for (DoubleDoubleArray part : step) {
            x = x.add(part.get(0).mul((double) whole * period - j));
        }
        return exp
                ? DoubleDoubleFunctions.SERIES.expm1(x).add(1).scalb(whole)
                : DoubleDoubleFunctions.SERIES.sin(x, whole);
    }

    /** Writes the function of each element, if it is one of the three and all are in range, and says whether it did. */
    static boolean apply(Elementary function, DoubleDoubleArray x, DoubleDoubleArray out) {
        boolean exp = function == Elementary.EXP;
        if (!(exp || function == Elementary.SIN || function == Elementary.COS)
                || !(x.largest(0, out.length()).doubleValue() < (exp ? EXP_RANGE : SINE_RANGE))) {
            return false;
        }
        try (Scratch<DoubleDouble> scratch = out.arithmetic().scratch()) {
            int padded = out.paddedLength();
            DoubleDoubleArray r = (DoubleDoubleArray) scratch.real(padded);
            DoubleDoubleArray k = (DoubleDoubleArray) scratch.real(padded);
            List<DoubleDoubleArray> step = exp ? LOG_STEP : ANGLE_STEP;
            double rate = -1 / step.get(0).hi[0];
            for (int i = 0; i < padded; i++) {
                DoubleDouble argument = x.get(Math.min(i, out.length() - 1));
                r.set(i, argument);
                k.set(i, DoubleDouble.of(Math.rint(argument.hi() * rate)));
            }
            for (DoubleDoubleArray part : step) {
                r.multiplyAdd(k, part, r);
            }
            if (exp) {
                exponentials(r, k, out, scratch);
            } else {
                sines(r, k, function == Elementary.COS ? SINE_STEPS : 0, out, scratch);
            }
        }
        return true;
    }

    /** With p the entry, p + (p r) (exp(r) - 1)/r. */
    private static void exponentials(
            DoubleDoubleArray r, DoubleDoubleArray k, DoubleDoubleArray out, Scratch<DoubleDouble> scratch) {
        DoubleDoubleArray sum = horner(r, 1, 1, EXP_TERMS - 1, EXP_LEADING, scratch);
        DoubleDoubleArray power = entries(POWERS, k, 0, scratch);
        r.mul(r, power);
        sum.multiplyAdd(sum, r, power);
        for (int i = 0; i < out.length(); i++) {
            out.set(i, sum.get(i).scalb(Math.floorDiv((int) k.get(i).hi(), EXP_STEPS)));
        }
    }

    /** With s and c the entries, s - s (1 - cos r) + c sin r. */
    private static void sines(
            DoubleDoubleArray r, DoubleDoubleArray k, int shift, DoubleDoubleArray out, Scratch<DoubleDouble> scratch) {
        DoubleDoubleArray minusSquare = (DoubleDoubleArray) scratch.real(r.length());
        for (int i = 0; i < r.length(); i++) {
            minusSquare.set(i, r.get(i).neg());
        }
        minusSquare.mul(minusSquare, r);
        DoubleDoubleArray ratio = horner(minusSquare, 1, 2, SINE_TERMS, SINE_LEADING, scratch);
        DoubleDoubleArray fall = horner(minusSquare, 2, 2, SINE_TERMS, SINE_LEADING, scratch);
        DoubleDoubleArray sine = entries(SINES, k, shift, scratch);
        r.mul(r, entries(SINES, k, shift + SINE_STEPS, scratch));
        minusSquare.mul(minusSquare, sine);
        fall.multiplyAdd(fall, minusSquare, sine);
        fall.multiplyAdd(ratio, r, fall);
        out.copy(fall);
    }

    /** The entries of a table whose length is a power of two, and its period. */
    private static DoubleDoubleArray entries(
            List<DoubleDouble> table, DoubleDoubleArray k, int shift, Scratch<DoubleDouble> scratch) {
        DoubleDoubleArray entries = (DoubleDoubleArray) scratch.real(k.length());
        for (int i = 0; i < k.length(); i++) {
            entries.set(i, table.get((int) ((long) k.get(i).hi() + shift) & (table.size() - 1)));
        }
        return entries;
    }

    /** The sum of x^j/(first + j step)! over so many terms. */
    private static DoubleDoubleArray horner(
            DoubleDoubleArray x, int first, int step, int terms, int leading, Scratch<DoubleDouble> scratch) {
        DoubleDoubleArray sum = (DoubleDoubleArray) scratch.real(x.length());
        sum.fill(DoubleDouble.of(0));
        for (int j = terms - 1; j >= leading; j--) {
            double coefficient = INVERSE_FACTORIALS.get(first + j * step).hi[0];
            for (int i = 0; i < x.length(); i++) {
                sum.hi[sum.offset + i] = sum.hi[sum.offset + i] * x.hi[x.offset + i] + coefficient;
            }
        }
        for (int j = leading - 1; j >= 0; j--) {
            sum.multiplyAdd(sum, x, INVERSE_FACTORIALS.get(first + j * step));
        }
        return sum;
    }
}
