package cauchy.internal.number.apfloat;

import cauchy.internal.number.Bits;
import cauchy.internal.number.Magnitude;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * mantissa times 2^exponent: the form in which a {@link BigReal} goes through array kernels and elementary functions. Up to a
 * thousand digits a product of {@link BigInteger}s takes a fraction of the time of one on Apfloat, and rounding it is only a shift.
 * An operation is given the bits to keep, and rounds downwards.
 */
record Dyadic(BigInteger mantissa, int exponent) {
    static final Dyadic ZERO = new Dyadic(BigInteger.ZERO, 0);
    static final Dyadic ONE = new Dyadic(BigInteger.ONE, 0);

    private static final Dyadic FIVE = new Dyadic(BigInteger.valueOf(5), 0);

    /** Raising five to a power that an int holds loses fewer bits than this. */
    private static final int POWER_BITS = 48;

    private static final int DOUBLE_BITS = 52;

    /** A finite double, exactly. */
    static Dyadic of(double value) {
        int exponent = Math.getExponent(value) - DOUBLE_BITS;
        long whole = (long) Math.scalb(value, -exponent);
        int zeros = Long.numberOfTrailingZeros(whole);
        return whole == 0 ? ZERO : new Dyadic(BigInteger.valueOf(whole >> zeros), exponent + zeros);
    }

    /** The nearest to a decimal. */
    static Dyadic of(BigDecimal value, int bits) {
        return new Dyadic(value.unscaledValue(), 0)
                .timesTenToThe(-value.scale(), bits)
                .nearest(bits)
                .shortest();
    }

    /** Without trailing zeros, so that a small whole number or a half is cheap to multiply by. */
    private Dyadic shortest() {
        int zeros = mantissa.getLowestSetBit();
        return zeros < 0 ? ZERO : new Dyadic(mantissa.shiftRight(zeros), exponent + zeros);
    }

    private static Dyadic kept(BigInteger mantissa, int exponent, int bits) {
        int excess = Math.max(0, mantissa.bitLength() - bits);
        return new Dyadic(mantissa.shiftRight(excess), mantissa.signum() == 0 ? 0 : exponent + excess);
    }

    private Dyadic timesTenToThe(int power, int bits) {
        int carried = bits + POWER_BITS;
        Dyadic fives = ONE;
        for (int bit = Integer.highestOneBit(Math.abs(power)); bit > 0; bit >>= 1) {
            fives = fives.mul(fives, carried);
            fives = (Math.abs(power) & bit) == 0 ? fives : fives.mul(FIVE, carried);
        }
        return (power < 0 ? div(fives, carried) : mul(fives, carried)).scalb(power);
    }

    /** The nearest decimal of so many digits. */
    BigDecimal toBigDecimal(int digits) {
        if (signum() == 0) {
            return BigDecimal.ZERO;
        }
        int scale = digits - 1 - (int) Math.floor(magnitude().log2() / Bits.PER_DIGIT);
        Dyadic whole = timesTenToThe(scale, (int) (digits * Bits.PER_DIGIT));
        return new BigDecimal(whole.fixed(1).add(BigInteger.ONE).shiftRight(1), scale);
    }

    /** This times 2^fractionBits, rounded down to a whole number. */
    BigInteger fixed(int fractionBits) {
        return mantissa.shiftLeft(exponent + fractionBits);
    }

    /** Rounded to the nearest, so that a function whose value is short gets it exactly. */
    Dyadic nearest(int bits) {
        int excess = mantissa.bitLength() - bits;
        return excess <= 0
                ? this
                : new Dyadic(
                        mantissa.testBit(excess - 1)
                                ? mantissa.shiftRight(excess).add(BigInteger.ONE)
                                : mantissa.shiftRight(excess),
                        exponent + excess);
    }

    int signum() {
        return mantissa.signum();
    }

    /** The modulus lies between 2^(top - 1) and 2^top, unless it is zero. */
    int top() {
        return mantissa.bitLength() + exponent;
    }

    /** This over 2^top, to the nearest double. */
    double leading() {
        int length = mantissa.bitLength();
        int excess = Math.max(0, length - (Long.SIZE - 2));
        // The lowest bit stands for all those that were cut, so that they break a tie.
        long cut = excess > 0 && mantissa.getLowestSetBit() < excess ? 1 : 0;
        return Math.scalb((double) (mantissa.shiftRight(excess).longValue() | cut), excess - length);
    }

    double doubleValue() {
        return Math.scalb(leading(), top());
    }

    Magnitude magnitude() {
        int excess = Math.max(0, mantissa.bitLength() - (Long.SIZE - 2));
        return Magnitude.of((double) mantissa.shiftRight(excess).longValue(), exponent + excess);
    }

    Dyadic scalb(int power) {
        return signum() == 0 ? this : new Dyadic(mantissa, exponent + power);
    }

    Dyadic neg() {
        return new Dyadic(mantissa.negate(), exponent);
    }

    Dyadic add(Dyadic other, int bits) {
        return combine(other, false, bits);
    }

    Dyadic sub(Dyadic other, int bits) {
        return combine(other, true, bits);
    }

    private Dyadic combine(Dyadic other, boolean subtracts, int bits) {
        int gap = top() - other.top();
        if (other.signum() == 0 || (signum() != 0 && gap > bits + 1)) {
            return this;
        }
        if (signum() == 0 || gap < -bits - 1) {
            return subtracts ? other.neg() : other;
        }
        int unit = Math.min(exponent, other.exponent);
        BigInteger own = mantissa.shiftLeft(exponent - unit);
        BigInteger term = other.mantissa.shiftLeft(other.exponent - unit);
        BigInteger sum = subtracts ? own.subtract(term) : own.add(term);
        // A sum may stay a word too long, which saves cutting most of them.
        return kept(sum, unit, sum.bitLength() > bits + Integer.SIZE ? bits : Integer.MAX_VALUE);
    }

    Dyadic mul(Dyadic other, int bits) {
        if (other.mantissa.equals(BigInteger.ONE) || mantissa.equals(BigInteger.ONE)) {
            return other.mantissa.equals(BigInteger.ONE) ? scalb(other.exponent) : other.scalb(exponent);
        }
        return kept(mantissa.multiply(other.mantissa), exponent + other.exponent, bits);
    }

    /** The quotient by a number that is not zero. */
    Dyadic div(Dyadic other, int bits) {
        int shift = Math.max(0, bits + other.mantissa.bitLength() - mantissa.bitLength());
        return kept(mantissa.shiftLeft(shift).divide(other.mantissa), exponent - other.exponent - shift, bits);
    }

    /** The root of a positive number, by Newton's iteration for its reciprocal, which needs no division. */
    Dyadic sqrt(int bits) {
        int half = top() >> 1;
        Dyadic x = scalb(-2 * half);
        int wanted = bits + Byte.SIZE;
        int known = DOUBLE_BITS - 2;
        BigInteger inverse = of(1 / Math.sqrt(x.doubleValue())).fixed(known);
        while (2 * known - 4 < wanted) {
            int next = Math.min(2 * known - 4, wanted / 2 + 3);
            // y + y (1 - x y^2)/2
            BigInteger defect = BigInteger.ONE
                    .shiftLeft(next + 2 * known)
                    .subtract(x.fixed(next).multiply(inverse.multiply(inverse)));
            inverse =
                    inverse.shiftLeft(next - known).add(inverse.multiply(defect).shiftRight(3 * known + 1));
            known = next;
        }
        // The last step is on the root itself: r + y (x - r^2)/2, with r = x y.
        BigInteger root = x.fixed(known).multiply(inverse).shiftRight(known);
        BigInteger defect = x.fixed(2 * known).subtract(root.multiply(root));
        BigInteger better = root.shiftLeft(2 * known + 1).add(inverse.multiply(defect));
        return new Dyadic(better, half - 3 * known - 1).nearest(bits);
    }
}
