package cauchy.internal.number.apfloat;

import cauchy.internal.support.Decimals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * exp and sin on whole numbers that stand for multiples of 2^-bits. At a few dozen digits a step of Horner's rule on
 * {@link BigInteger} takes a fifth of the time of one on Apfloat, which pays for converting there and back.
 */
final class FixedPoint {
    /** Bits beyond the digits asked for, which cover the truncation of every step. */
    private static final int GUARD_BITS = 24;

    private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

    private final int digits;
    private final int bits;
    private final int halvings;

    private final List<BigInteger> inverseFactorials = new ArrayList<>();

    /** pi/2, by the number of bits. */
    private final Map<Integer, BigInteger> halfPis = new ConcurrentHashMap<>();

    private final BigInteger logOfTen;

    FixedPoint(int digits, BigDecimal preciseLogOfTen) {
        this.digits = digits;
        this.halvings = (int) Math.sqrt(digits);
        this.bits = (int) (digits * BITS_PER_DIGIT) + GUARD_BITS + halvings;
        for (BigInteger term = BigInteger.ONE.shiftLeft(bits);
                term.signum() > 0;
                term = term.divide(BigInteger.valueOf(inverseFactorials.size()))) {
            inverseFactorials.add(term);
        }
        this.logOfTen = fixed(preciseLogOfTen, bits + Integer.SIZE);
    }

    /** The digits of log 10 that the constructor needs. */
    static int digitsOfConstants(int digits) {
        return digits + 24 + (int) Math.sqrt(digits);
    }

    private static BigInteger fixed(BigDecimal x, int bits) {
        BigInteger shifted = x.unscaledValue().shiftLeft(bits);
        return x.scale() >= 0
                ? shifted.divide(BigInteger.TEN.pow(x.scale()))
                : shifted.multiply(BigInteger.TEN.pow(-x.scale()));
    }

    /** A value with so many fractional bits as a decimal with a few more digits than were asked for. */
    private BigDecimal decimal(BigInteger value, int fractionBits) {
        int scale = digits + 2 + (int) (Math.max(0, fractionBits - value.bitLength()) / BITS_PER_DIGIT);
        return new BigDecimal(value.multiply(BigInteger.TEN.pow(scale)).shiftRight(fractionBits), scale);
    }

    /** The sum of x^j/(first + j step)! over j, as far as the terms count. */
    private BigInteger series(BigInteger x, int first, int step) {
        int last = first;
        for (int size = 0;
                last + step < inverseFactorials.size()
                        && size + inverseFactorials.get(last).bitLength() > 0;
                last += step) {
            size += x.bitLength() - bits;
        }
        BigInteger sum = inverseFactorials.get(last);
        for (int k = last - step; k >= first; k -= step) {
            sum = sum.multiply(x).shiftRight(bits).add(inverseFactorials.get(k));
        }
        return sum;
    }

    /** exp(x), for |x| between 10^-digits and 10^9. */
    BigDecimal exp(BigDecimal x) {
        BigInteger whole = fixed(x, bits + Integer.SIZE);
        long tens = Math.round(Math.scalb(whole.shiftRight(bits).doubleValue(), -Integer.SIZE) / Math.log(10));
        BigInteger value = series(
                whole.subtract(logOfTen.multiply(BigInteger.valueOf(tens))).shiftRight(Integer.SIZE + halvings), 0, 1);
        for (int i = 0; i < halvings; i++) {
            value = value.multiply(value).shiftRight(bits);
        }
        return decimal(value, bits).scaleByPowerOfTen((int) tens);
    }

    /** sin(x + quadrant pi/2), for |x| above 10^-digits. */
    BigDecimal sin(BigDecimal x, int quadrant) {
        // Near a zero the whole argument cancels, so it is reduced with twice the bits. Steps of 128 keep the constants
        // few.
        int precise = (2 * bits + (int) (Math.max(0, Decimals.exponent(x) + 1) * BITS_PER_DIGIT)) | 127;
        BigInteger halfPi = halfPis.computeIfAbsent(
                precise,
                count -> fixed(
                        BigArithmetic.withDigits((int) (count / BITS_PER_DIGIT) + 2)
                                .pi()
                                .toBigDecimal(),
                        count - 1));
        BigInteger whole = fixed(x, precise);
        BigInteger turns =
                whole.abs().add(halfPi.shiftRight(1)).divide(halfPi).multiply(BigInteger.valueOf(whole.signum()));
        BigInteger rest = whole.subtract(turns.multiply(halfPi));
        BigInteger minusSquare =
                rest.shiftRight(precise - bits).pow(2).shiftRight(bits).negate();
        int phase = turns.intValue() + quadrant;
        BigDecimal value = (phase & 1) == 1
                ? decimal(series(minusSquare, 0, 2), bits)
                : decimal(series(minusSquare, 1, 2).multiply(rest), bits + precise);
        return (phase & 2) == 0 ? value : value.negate();
    }
}
