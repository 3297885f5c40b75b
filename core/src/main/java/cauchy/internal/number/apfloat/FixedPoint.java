package cauchy.internal.number.apfloat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * exp, sin and cos of arguments between 0 and 1, and the series for log and atan, on whole numbers that stand for multiples of
 * 2^-bits. The leading bytes of an argument pick values from tables, and a short Taylor series does the rest (Johansson, 2015).
 * An entry is computed when it is first needed.
 */
final class FixedPoint {
    /** The bytes of an argument that the tables take. */
    private static final int LEVELS = 3;

    /** What is left of an argument is below 2 to minus this. */
    static final int TABLE_BITS = LEVELS * Byte.SIZE;

    private static final int ENTRIES = 1 << Byte.SIZE;

    /** The cosine and the sine of an angle. */
    record Turn(BigInteger cos, BigInteger sin) {}

    private final int bits;
    private final BigInteger one;
    private final List<BigInteger> inverseFactorials = new ArrayList<>();
    private final List<BigInteger> reciprocals = new ArrayList<>();
    private final AtomicReferenceArray<BigInteger> exponentials = new AtomicReferenceArray<>(LEVELS * ENTRIES);
    private final AtomicReferenceArray<Turn> turns = new AtomicReferenceArray<>(LEVELS * ENTRIES);

    FixedPoint(int bits) {
        this.bits = bits;
        this.one = BigInteger.ONE.shiftLeft(bits);
        for (BigInteger term = one;
                term.signum() > 0;
                term = term.divide(BigInteger.valueOf(inverseFactorials.size()))) {
            inverseFactorials.add(term);
        }
        for (int k = 0; k <= bits / Byte.SIZE + 2; k++) {
            reciprocals.add(one.divide(BigInteger.valueOf(Math.max(1, k))));
        }
    }

    BigInteger one() {
        return one;
    }

    BigInteger mul(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(bits);
    }

    /** The sum of x^j times coefficient first + j step, as far as the terms count. */
    private BigInteger series(List<BigInteger> coefficients, BigInteger x, int first, int step) {
        int fall = bits - x.bitLength();
        int last = first;
        while (last + step < coefficients.size()
                && coefficients.get(last + step).bitLength() > ((last - first) / step + 1) * fall) {
            last += step;
        }
        BigInteger sum = coefficients.get(last);
        for (int k = last - step; k >= first; k -= step) {
            sum = mul(sum, x).add(coefficients.get(k));
        }
        return sum;
    }

    /** log(1 + x)/x, for |x| below 1/256. */
    BigInteger logRatio(BigInteger x) {
        return series(reciprocals, x.negate(), 1, 1);
    }

    /** atan(x)/x, for |x| below 1/256. */
    BigInteger atanRatio(BigInteger x) {
        return series(reciprocals, mul(x, x).negate(), 1, 2);
    }

    /** sin(x)/x, for |x| below 1. */
    BigInteger sinRatio(BigInteger x) {
        return series(inverseFactorials, mul(x, x).negate(), 1, 2);
    }

    /** The argument for so many units of the tables' last place. */
    BigInteger ofSteps(int steps) {
        return BigInteger.valueOf(steps).shiftLeft(bits - TABLE_BITS);
    }

    /** The part of such a count that one table takes. */
    private static int part(int steps, int level) {
        return steps & (ENTRIES - 1) << level * Byte.SIZE;
    }

    private static int place(int steps, int level) {
        return level * ENTRIES + (part(steps, level) >> level * Byte.SIZE);
    }

    BigInteger exp(BigInteger x) {
        int steps = x.shiftRight(bits - TABLE_BITS).intValue();
        return timesExp(series(inverseFactorials, x.subtract(ofSteps(steps)), 0, 1), steps);
    }

    /** The product with the exponential of {@link #ofSteps}. */
    BigInteger timesExp(BigInteger factor, int steps) {
        BigInteger product = factor;
        for (int level = 0; level < LEVELS; level++) {
            BigInteger entry = exponentials.get(place(steps, level));
            if (entry == null) {
                entry = series(inverseFactorials, ofSteps(part(steps, level)), 0, 1);
                exponentials.set(place(steps, level), entry);
            }
            product = mul(product, entry);
        }
        return product;
    }

    Turn turn(BigInteger x) {
        int steps = x.shiftRight(bits - TABLE_BITS).intValue();
        return turned(bySeries(x.subtract(ofSteps(steps))), steps);
    }

    private Turn bySeries(BigInteger x) {
        return new Turn(series(inverseFactorials, mul(x, x).negate(), 0, 2), mul(sinRatio(x), x));
    }

    /** A point of the plane, turned through the angle {@link #ofSteps}. */
    Turn turned(Turn point, int steps) {
        Turn moved = point;
        for (int level = 0; level < LEVELS; level++) {
            Turn entry = turns.get(place(steps, level));
            if (entry == null) {
                entry = bySeries(ofSteps(part(steps, level)));
                turns.set(place(steps, level), entry);
            }
            moved = new Turn(
                    moved.cos
                            .multiply(entry.cos)
                            .subtract(moved.sin.multiply(entry.sin))
                            .shiftRight(bits),
                    moved.sin
                            .multiply(entry.cos)
                            .add(moved.cos.multiply(entry.sin))
                            .shiftRight(bits));
        }
        return moved;
    }
}
