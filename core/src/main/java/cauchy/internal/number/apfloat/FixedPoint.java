package cauchy.internal.number.apfloat;

import static cauchy.internal.number.apfloat.Limbs.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * exp, sin and cos of arguments between 0 and 1, and the series for log and atan, on the fractions of {@link Limbs}. The leading bytes of
 * an argument pick values from tables, and a short Taylor series does the rest (Johansson, 2015). An entry is computed when it is
 * first needed. No method changes its arguments.
 */
final class FixedPoint {
    /** The bytes of an argument that the tables take. */
    private static final int LEVELS = 3;

    /** What is left of an argument is below 2 to minus this. */
    static final int TABLE_BITS = LEVELS * Byte.SIZE;

    /** The bits of the highest limb that lie below those. */
    private static final int BELOW_TABLES = WIDTH - TABLE_BITS;

    private static final int ENTRIES = 1 << Byte.SIZE;

    /** A product has this many bits more than must be right, for what it leaves out. */
    private static final int GUARD_BITS = 8;

    /** The cosine and the sine of an angle. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Turn(long[] cos, long[] sin) {}

    private final int bits;

    /** The limbs of a fraction. */
    private final int n;

    private final Series exponential;
    private final Series cosine;
    private final Series sine;
    private final Series logarithm;
    private final Series arctangent;
    private final AtomicReferenceArray<long[]> exponentials = new AtomicReferenceArray<>(LEVELS * ENTRIES);
    private final AtomicReferenceArray<Turn> turns = new AtomicReferenceArray<>(LEVELS * ENTRIES);

    /** With errors of about 2^-bits. */
    FixedPoint(int bits) {
        this.bits = bits;
        this.n = Limbs.holding(bits + GUARD_BITS);
        List<Dyadic> inverseFactorials = new ArrayList<>();
        List<Dyadic> reciprocals = new ArrayList<>();
        for (Dyadic term = Dyadic.ONE;
                term.top() > -bits;
                term = term.div(Dyadic.of(inverseFactorials.size()), n * WIDTH)) {
            inverseFactorials.add(term);
        }
        for (int k = 0; k <= bits / Byte.SIZE + 2; k++) {
            reciprocals.add(Dyadic.ONE.div(Dyadic.of(Math.max(1, k)), n * WIDTH));
        }
        this.exponential = new Series(inverseFactorials, 0, 1, 1);
        this.cosine = new Series(inverseFactorials, 0, 2, -1);
        this.sine = new Series(inverseFactorials, 1, 2, -1);
        this.logarithm = new Series(reciprocals, 1, 1, -1);
        this.arctangent = new Series(reciprocals, 1, 2, -1);
    }

    /** x over 2^scale, which must be below 8 in modulus. */
    long[] of(Dyadic x, int scale) {
        return x.fraction(n, scale);
    }

    Dyadic value(long[] x) {
        return Dyadic.ofFraction(x, n);
    }

    long[] mul(long[] a, long[] b) {
        long[] product = new long[n];
        Limbs.addProduct(product, 1, a, b, 0, n);
        return product;
    }

    /** x plus so many units of the tables' last place. */
    long[] plusSteps(long[] x, int steps) {
        long[] sum = x.clone();
        sum[n - 1] += (long) steps << BELOW_TABLES;
        return sum;
    }

    /** The sum of (sign x)^j times coefficient first + j step, as far as the terms count. */
    private final class Series {
        private final long[][] coefficients;
        private final int[] tops;
        private final int sign;

        Series(List<Dyadic> all, int first, int step, int sign) {
            this.coefficients = new long[(all.size() - first + step - 1) / step][];
            this.tops = new int[coefficients.length];
            this.sign = sign;
            for (int j = 0; j < coefficients.length; j++) {
                coefficients[j] = of(all.get(first + j * step), 0);
                tops[j] = all.get(first + j * step).top();
            }
        }

        /** By Horner's rule, for |x| below 1. The smaller x is, the fewer limbs the late terms need. */
        long[] at(long[] x) {
            int fall = leadingZeros(x);
            int last = 0;
            while (last + 1 < tops.length && bits + tops[last + 1] > (last + 1) * fall) {
                last++;
            }
            long[] sum = Arrays.copyOf(coefficients[last], n);
            long[] next = new long[n];
            for (int j = last - 1; j >= 0; j--) {
                int low = Math.min(n - 1, (n * WIDTH - bits - GUARD_BITS + j * fall) / WIDTH);
                System.arraycopy(coefficients[j], 0, next, 0, n);
                Limbs.addProduct(next, sign, sum, x, low, n);
                long[] spare = sum;
                sum = next;
                next = spare;
            }
            return sum;
        }
    }

    /** The modulus of a fraction is at most 2 to minus this. */
    private int leadingZeros(long[] x) {
        long sign = x[n - 1] >> (Long.SIZE - 1);
        int i = n - 1;
        while (i > 0 && ((x[i] ^ sign) & Limbs.MASK) == 0) {
            i--;
        }
        return (n - i) * WIDTH - Long.SIZE + Long.numberOfLeadingZeros((x[i] ^ sign) & Limbs.MASK);
    }

    /** log(1 + x)/x, for |x| below 1/256. */
    long[] logRatio(long[] x) {
        return logarithm.at(x);
    }

    /** atan(x)/x, for |x| below 1/256. */
    long[] atanRatio(long[] x) {
        return arctangent.at(mul(x, x));
    }

    /** sin(x)/x, for |x| below 1. */
    long[] sinRatio(long[] x) {
        return sine.at(mul(x, x));
    }

    private int steps(long[] x) {
        return (int) (x[n - 1] >> BELOW_TABLES);
    }

    /** The part of a count of steps that one table takes. */
    private long[] part(int steps, int level) {
        return plusSteps(new long[n], steps & ((ENTRIES - 1) << (level * Byte.SIZE)));
    }

    private static int place(int steps, int level) {
        return level * ENTRIES + ((steps >> (level * Byte.SIZE)) & (ENTRIES - 1));
    }

    long[] exp(long[] x) {
        return timesExp(exponential.at(plusSteps(x, -steps(x))), steps(x));
    }

    /** The product with the exponential of so many steps. */
    long[] timesExp(long[] factor, int steps) {
        long[] product = factor;
        for (int level = 0; level < LEVELS; level++) {
            long[] entry = exponentials.get(place(steps, level));
            if (entry == null) {
                entry = exponential.at(part(steps, level));
                exponentials.set(place(steps, level), entry);
            }
            product = mul(product, entry);
        }
        return product;
    }

    Turn turn(long[] x) {
        return turned(bySeries(plusSteps(x, -steps(x))), steps(x));
    }

    private Turn bySeries(long[] x) {
        long[] square = mul(x, x);
        return new Turn(cosine.at(square), mul(sine.at(square), x));
    }

    /** A point of the plane, turned through an angle of so many steps. */
    Turn turned(Turn point, int steps) {
        Turn moved = point;
        for (int level = 0; level < LEVELS; level++) {
            Turn entry = turns.get(place(steps, level));
            if (entry == null) {
                entry = bySeries(part(steps, level));
                turns.set(place(steps, level), entry);
            }
            Turn next = new Turn(mul(moved.cos, entry.cos), mul(moved.sin, entry.cos));
            Limbs.addProduct(next.cos, -1, moved.sin, entry.sin, 0, n);
            Limbs.addProduct(next.sin, 1, moved.cos, entry.sin, 0, n);
            moved = next;
        }
        return moved;
    }
}
