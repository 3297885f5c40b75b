package cauchy.internal.number.apfloat;

import cauchy.internal.number.Bits;
import java.math.BigDecimal;
import java.math.BigInteger;

/** The way between decimals and {@link Dyadic}s. */
final class DecimalForm {
    private static final Dyadic FIVE = Dyadic.of(5);

    /** Raising five to a power that an int holds loses fewer bits than this. */
    private static final int POWER_BITS = 48;

    private static final int BYTES_PER_LIMB = Limbs.WIDTH / Byte.SIZE;

    private DecimalForm() {}

    /** The nearest of so many bits to a decimal. */
    static Dyadic read(BigDecimal value, int bits) {
        return timesTenToThe(whole(value.unscaledValue()), -value.scale(), bits).nearest(bits);
    }

    /** The nearest decimal of so many digits. */
    static BigDecimal of(Dyadic x, int digits) {
        if (x.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int scale = digits - 1 - (int) Math.floor(x.magnitude().log2() / Bits.PER_DIGIT);
        return new BigDecimal(
                floor(timesTenToThe(x, scale, (int) (digits * Bits.PER_DIGIT)).rint()), scale);
    }

    private static Dyadic timesTenToThe(Dyadic x, int power, int bits) {
        int carried = bits + POWER_BITS;
        Dyadic fives = Dyadic.ONE;
        for (int bit = Integer.highestOneBit(Math.abs(power)); bit > 0; bit >>= 1) {
            fives = fives.mul(fives, carried);
            fives = (Math.abs(power) & bit) == 0 ? fives : fives.mul(FIVE, carried);
        }
        return (power < 0 ? x.div(fives, carried) : x.mul(fives, carried)).scalb(power);
    }

    static Dyadic whole(BigInteger value) {
        byte[] bytes = value.toByteArray();
        long[] limbs = new long[(bytes.length - 1) / BYTES_PER_LIMB + 1];
        for (int i = 0; i < bytes.length; i++) {
            int place = bytes.length - 1 - i;
            // Only the first byte has a sign.
            long digit = i == 0 ? bytes[i] : Byte.toUnsignedLong(bytes[i]);
            limbs[place / BYTES_PER_LIMB] += digit << (place % BYTES_PER_LIMB * Byte.SIZE);
        }
        return Dyadic.of(limbs, 0);
    }

    static BigInteger floor(Dyadic x) {
        byte[] bytes = new byte[Math.max(0, x.top()) / Byte.SIZE + 1];
        for (int place = 0; place < bytes.length; place++) {
            bytes[bytes.length - 1 - place] = (byte) x.bitsFrom(place * Byte.SIZE);
        }
        return new BigInteger(bytes);
    }
}
