package cauchy.internal.number.apfloat;

import static cauchy.internal.number.apfloat.Limbs.WIDTH;

import cauchy.internal.number.Magnitude;
import java.util.Arrays;

/**
 * A whole number of {@link Limbs} times a power of two: the form in which a {@link BigReal} goes through array kernels and elementary
 * functions. Up to a thousand digits its arithmetic takes a fraction of the time of Apfloat's.
 *
 * <p>An operation is given the bits to keep. It is within two units of the last, and exact if its result has no more. For a sum
 * that holds only if its terms have no more either.
 */
final class Dyadic {
    static final Dyadic ZERO = new Dyadic(new long[1], 0, 1, 0, 0);
    static final Dyadic ONE = of(1);

    /** An operation works with this many bits more, for what {@link Limbs} leaves out. */
    private static final int GUARD_BITS = 14;

    private static final int DOUBLE_BITS = 52;

    /** The leading bits that are read as a long. */
    private static final int LEADING_BITS = Long.SIZE - 2;

    /** Only those in [from, to) count. The lowest of them is not zero, and the highest is more than a sign, unless it is alone. */
    private final long[] limbs;

    private final int from;
    private final int to;

    /** That of limbs[0]. */
    private final int exponent;

    private final int top;

    private Dyadic(long[] limbs, int from, int to, int exponent, int top) {
        this.limbs = limbs;
        this.from = from;
        this.to = to;
        this.exponent = exponent;
        this.top = top;
    }

    /** A finite double, exactly. */
    static Dyadic of(double value) {
        int exponent = Math.getExponent(value) - DOUBLE_BITS;
        return of(new long[] {(long) Math.scalb(value, -exponent)}, exponent);
    }

    /** Takes over an array, whose highest limb must be below B in modulus. */
    static Dyadic of(long[] limbs, int exponent) {
        return cut(limbs, significant(limbs, limbs.length), exponent, exponent);
    }

    /** The value of a fraction of n limbs. */
    static Dyadic ofFraction(long[] fraction, int n) {
        long[] limbs = Arrays.copyOf(fraction, n + 1);
        limbs[n] = 0;
        Limbs.carry(limbs, n - 1, n);
        return of(limbs, -n * WIDTH);
    }

    /** How many limbs are left once those that only extend the sign are folded in. */
    private static int significant(long[] limbs, int length) {
        int last = length - 1;
        while (last > 0 && limbs[last] == limbs[last] >> 1) {
            limbs[last - 1] += limbs[last] << WIDTH;
            limbs[last--] = 0;
        }
        return last + 1;
    }

    private static int top(long[] limbs, int to, int exponent) {
        long highest = limbs[to - 1];
        return exponent
                + (to - 1) * WIDTH
                + Long.SIZE
                - Long.numberOfLeadingZeros(highest ^ (highest >> (Long.SIZE - 1)));
    }

    /** The number, rounded down to a multiple of 2^unit, which must be below its top. */
    private static Dyadic cut(long[] limbs, int to, int exponent, int unit) {
        int from = 0;
        if (unit > exponent) {
            from = (unit - exponent) / WIDTH;
            limbs[from] &= -1L << (unit - exponent - from * WIDTH);
        }
        while (from < to && limbs[from] == 0) {
            from++;
        }
        return from == to ? ZERO : new Dyadic(limbs, from, to, exponent, top(limbs, to, exponent));
    }

    /** The nearest of so many bits to what an array holds. It needs a limb to spare above the number. */
    private static Dyadic rounded(long[] limbs, int exponent, int bits) {
        int to = significant(limbs, limbs.length);
        int unit = top(limbs, to, exponent) - bits;
        if (unit > exponent) {
            int half = unit - 1 - exponent;
            limbs[half / WIDTH] += 1L << (half % WIDTH);
            Limbs.carry(limbs, half / WIDTH, to);
            to = significant(limbs, to + 1);
        }
        return cut(limbs, to, exponent, unit);
    }

    /** Rounded to the nearest, so that a function whose value is short gets it exactly. */
    Dyadic nearest(int bits) {
        if (top - lowest() <= bits) {
            return this;
        }
        long[] copy = new long[to - from + 1];
        System.arraycopy(limbs, from, copy, 0, to - from);
        return rounded(copy, exponent + from * WIDTH, bits);
    }

    /** The nearest whole number, or the greater of two. */
    Dyadic rint() {
        if (lowest() >= 0) {
            return this;
        }
        return top > 1 ? nearest(top) : of((double) ((bitsFrom(-1) + 1) >> 1));
    }

    int signum() {
        return Long.signum(limbs[to - 1]);
    }

    /** The modulus lies between 2^(top - 1) and 2^top, unless it is zero. */
    int top() {
        return top;
    }

    /** The place of the lowest bit that is set. */
    private int lowest() {
        return exponent + from * WIDTH + Long.numberOfTrailingZeros(limbs[from]);
    }

    /** The lowest 64 bits of this over 2^place, rounded down. */
    long bitsFrom(int place) {
        int i = Math.floorDiv(place - exponent, WIDTH);
        if (i >= to) {
            return limbs[to - 1] >> (Long.SIZE - 1);
        }
        int shift = place - exponent - i * WIDTH;
        long bits = (limb(i) >> shift) + (limb(i + 1) << (WIDTH - shift));
        return 2 * WIDTH - shift < Long.SIZE ? bits + (limb(i + 2) << (2 * WIDTH - shift)) : bits;
    }

    private long limb(int i) {
        return i >= from && i < to ? limbs[i] : 0;
    }

    /** This over 2^top, to the nearest double. */
    double leading() {
        // The lowest bit stands for all those that were cut, so that they break a tie.
        long cut = lowest() < top - LEADING_BITS ? 1 : 0;
        return Math.scalb((double) (bitsFrom(top - LEADING_BITS) | cut), -LEADING_BITS);
    }

    double doubleValue() {
        return Math.scalb(leading(), top);
    }

    Magnitude magnitude() {
        return Magnitude.of((double) bitsFrom(top - LEADING_BITS), top - LEADING_BITS);
    }

    /** This over 2^scale, which must be below 8 in modulus, as a fraction of n limbs. The array has two more, which are zero. */
    long[] fraction(int n, int scale) {
        long[] r = new long[n + 2];
        int end = addTo(r, scale - n * WIDTH, 1);
        Limbs.carry(r, end, n - 1);
        r[n - 1] += r[n] << WIDTH;
        r[n] = 0;
        r[n + 1] = 0;
        return r;
    }

    /** Adds this, with a sign, to limbs whose lowest has an exponent. Returns the place of the carry that is left to pass on. */
    private int addTo(long[] r, int unit, long sign) {
        int at = Math.floorDiv(exponent - unit, WIDTH);
        if (at + to < 0 || signum() == 0) {
            return 0;
        }
        Limbs.addRow(r, 0, at, sign << (exponent - unit - at * WIDTH), limbs, from, to);
        return at + to;
    }

    Dyadic scalb(int power) {
        return signum() == 0 ? this : new Dyadic(limbs, from, to, exponent + power, top + power);
    }

    Dyadic neg() {
        long[] r = new long[to - from + 1];
        addTo(r, exponent + from * WIDTH, -1);
        return of(r, exponent + from * WIDTH);
    }

    Dyadic add(Dyadic other, int bits) {
        return combine(other, 1, bits);
    }

    Dyadic sub(Dyadic other, int bits) {
        return combine(other, -1, bits);
    }

    /** A sum keeps whole limbs, so it is mostly somewhat better than was asked. */
    private Dyadic combine(Dyadic other, int sign, int bits) {
        int gap = top - other.top;
        if (other.signum() == 0 || (signum() != 0 && gap > bits + 1)) {
            return this;
        }
        if (signum() == 0 || gap < -bits - 1) {
            return sign < 0 ? other.neg() : other;
        }
        int high = Math.max(top, other.top);
        // Terms of a like size may cancel, and then all their bits count.
        int kept = bits + (Math.abs(gap) < 2 ? bits + 2 * WIDTH : GUARD_BITS);
        int low = Math.max(high - kept, Math.min(lowest(), other.lowest()));
        int first = Math.min(to - 1, Math.floorDiv(low - exponent, WIDTH));
        int unit = exponent + first * WIDTH;
        long[] r = new long[(high - unit) / WIDTH + 2];
        int start = Math.max(from, first);
        System.arraycopy(limbs, start, r, start - first, to - start);
        Limbs.carry(r, Math.min(to - 1 - first, other.addTo(r, unit, sign)), r.length - 1);
        return of(r, unit);
    }

    Dyadic mul(Dyadic other, int bits) {
        if (to - from > other.to - other.from) {
            return other.mul(this, bits);
        }
        if (signum() == 0 || other.signum() == 0) {
            return ZERO;
        }
        int base = exponent + other.exponent;
        int first = Math.max(from + other.from, (top + other.top - bits - GUARD_BITS - base) / WIDTH);
        long[] r = new long[to + other.to - first + 1];
        for (int i = Math.max(from, first - other.to); i < to; i++) {
            Limbs.addRow(r, 0, i - first, limbs[i], other.limbs, other.from, other.to);
        }
        Limbs.carry(r, r.length - 2, r.length - 1);
        int length = significant(r, r.length);
        int unit = base + first * WIDTH;
        return cut(r, length, unit, top(r, length, unit) - bits - 1);
    }

    /** The quotient by a number that is not zero. */
    Dyadic div(Dyadic other, int bits) {
        int n = limbsFor(bits);
        long[] r = fraction(n, top);
        Limbs.divide(r, other.fraction(n, other.top), n);
        Limbs.carry(r, n - 1, n);
        return rounded(r, top - other.top - n * WIDTH, bits);
    }

    /** The root of a positive number. */
    Dyadic sqrt(int bits) {
        int n = limbsFor(bits);
        int half = (top + 1) >> 1;
        long[] r = fraction(n, 2 * half);
        Limbs.root(r, n);
        Limbs.carry(r, n - 1, n);
        return rounded(r, half - n * WIDTH, bits);
    }

    private static int limbsFor(int bits) {
        return Math.max(2, Limbs.holding(bits + GUARD_BITS));
    }
}
