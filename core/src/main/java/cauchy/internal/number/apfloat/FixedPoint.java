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
    private final Series exponential;
    private final Series cosine;
    private final Series sine;
    private final Series logarithm;
    private final Series arctangent;
    private final AtomicReferenceArray<BigInteger> exponentials = new AtomicReferenceArray<>(LEVELS * ENTRIES);
    private final AtomicReferenceArray<Turn> turns = new AtomicReferenceArray<>(LEVELS * ENTRIES);

    FixedPoint(int bits) {
        this.bits = bits;
        this.one = BigInteger.ONE.shiftLeft(bits);
        List<BigInteger> inverseFactorials = new ArrayList<>();
        List<BigInteger> reciprocals = new ArrayList<>();
        for (BigInteger term = one;
                term.signum() > 0;
                term = term.divide(BigInteger.valueOf(inverseFactorials.size()))) {
            inverseFactorials.add(term);
        }
        for (int k = 0; k <= bits / Byte.SIZE + 2; k++) {
            reciprocals.add(one.divide(BigInteger.valueOf(Math.max(1, k))));
        }
        this.exponential = new Series(inverseFactorials, 0, 1);
        this.cosine = new Series(inverseFactorials, 0, 2);
        this.sine = new Series(inverseFactorials, 1, 2);
        this.logarithm = new Series(reciprocals, 1, 1);
        this.arctangent = new Series(reciprocals, 1, 2);
    }

    BigInteger one() {
        return one;
    }

    BigInteger mul(BigInteger a, BigInteger b) {
        return a.multiply(b).shiftRight(bits);
    }

    /** The sum of x^j times coefficient first + j step, as far as the terms count. */
    private final class Series {
        private final List<BigInteger> coefficients = new ArrayList<>();

        /** What the tables leave is so small that each term needs this many bits fewer than the one before. */
        private final int taper;

        private final List<BigInteger> tapered = new ArrayList<>();

        Series(List<BigInteger> all, int first, int step) {
            this.taper = step * (TABLE_BITS - 1);
            for (int k = first; k < all.size(); k += step) {
                tapered.add(all.get(k).shiftRight(taper * coefficients.size()));
                coefficients.add(all.get(k));
            }
        }

        BigInteger at(BigInteger x) {
            int fall = bits - x.bitLength();
            int last = 0;
            while (last + 1 < coefficients.size() && coefficients.get(last + 1).bitLength() > (last + 1) * fall) {
                last++;
            }
            List<BigInteger> terms = fall >= taper ? tapered : coefficients;
            int shift = fall >= taper ? bits - taper : bits;
            BigInteger sum = terms.get(last);
            for (int j = last - 1; j >= 0; j--) {
                sum = sum.multiply(x).shiftRight(shift).add(terms.get(j));
            }
            return sum;
        }
    }

    /** log(1 + x)/x, for |x| below 1/256. */
    BigInteger logRatio(BigInteger x) {
        return logarithm.at(x.negate());
    }

    /** atan(x)/x, for |x| below 1/256. */
    BigInteger atanRatio(BigInteger x) {
        return arctangent.at(mul(x, x).negate());
    }

    /** sin(x)/x, for |x| below 1. */
    BigInteger sinRatio(BigInteger x) {
        return sine.at(mul(x, x).negate());
    }

    /** The argument for so many units of the tables' last place. */
    BigInteger ofSteps(int steps) {
        return BigInteger.valueOf(steps).shiftLeft(bits - TABLE_BITS);
    }

    /** The part of such a count that one table takes. */
    private static int part(int steps, int level) {
        return steps & ((ENTRIES - 1) << (level * Byte.SIZE));
    }

    private static int place(int steps, int level) {
        return level * ENTRIES + (part(steps, level) >> (level * Byte.SIZE));
    }

    BigInteger exp(BigInteger x) {
        int steps = x.shiftRight(bits - TABLE_BITS).intValue();
        return timesExp(exponential.at(x.subtract(ofSteps(steps))), steps);
    }

    /** The product with the exponential of {@link #ofSteps}. */
    BigInteger timesExp(BigInteger factor, int steps) {
        BigInteger product = factor;
        for (int level = 0; level < LEVELS; level++) {
            BigInteger entry = exponentials.get(place(steps, level));
            if (entry == null) {
                entry = exponential.at(ofSteps(part(steps, level)));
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
        BigInteger minusSquare = mul(x, x).negate();
        return new Turn(cosine.at(minusSquare), mul(sine.at(minusSquare), x));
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
