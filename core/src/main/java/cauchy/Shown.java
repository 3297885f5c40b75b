package cauchy;

import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/**
 * A value as it is printed, with an error that covers the printing too.
 *
 * @param error null if there is no estimate
 */
record Shown(String re, String im, @Nullable String error) {
    /** A bound is often a thousand times the error, so this many digits below it are still shown. */
    private static final int DOUBTFUL_DIGITS = 3;

    private static final int DOUBLE_DIGITS = 17;

    private static final MathContext UPWARDS = new MathContext(2, RoundingMode.UP);

    /** An exact sum of a zero and a number like 1e40000000 would spell out all its digits. */
    private static final MathContext SUMS = new MathContext(20, RoundingMode.UP);

    /**
     * Rounds a value to so many significant digits, or for 0 to the digits of a double.
     *
     * @param trusted whether the error is a bound, so that a part below it is shown as zero
     */
    static Shown of(Complex<?> value, @Nullable Real<?> error, int digits, boolean trusted) {
        if (!value.isFinite()) {
            return new Shown(
                    Decimals.text(value.re().doubleValue()),
                    Decimals.text(value.im().doubleValue()),
                    error == null ? null : "inf");
        }
        BigDecimal bound = error != null && error.isFinite() ? error.toBigDecimal() : null;
        BigDecimal re = rounded(value.re(), digits, trusted ? bound : null);
        BigDecimal im = rounded(value.im(), digits, trusted ? bound : null);
        String total = error == null ? null : "inf";
        if (bound != null) {
            BigDecimal printing = re.subtract(value.re().toBigDecimal(), SUMS)
                    .abs()
                    .add(im.subtract(value.im().toBigDecimal(), SUMS).abs(), SUMS);
            total = Decimals.text(bound.add(printing, SUMS).round(UPWARDS).stripTrailingZeros());
        }
        return new Shown(Decimals.text(re), Decimals.text(im), total);
    }

    private static BigDecimal rounded(Real<?> part, int digits, @Nullable BigDecimal bound) {
        if (digits == 0) {
            return BigDecimal.valueOf(part.doubleValue()).stripTrailingZeros();
        }
        BigDecimal exact = part.toBigDecimal();
        int scale = digits - 1 - Decimals.exponent(exact.round(new MathContext(digits)));
        if (bound != null && bound.signum() > 0) {
            if (exact.abs().compareTo(bound) <= 0) {
                return BigDecimal.ZERO;
            }
            scale = Math.min(scale, DOUBTFUL_DIGITS - Decimals.exponent(bound));
        }
        return exact.setScale(scale, RoundingMode.HALF_EVEN);
    }

    /** The text of a part as an Apfloat, with the digits that it shows, or for a double with all that tell it from its neighbours. */
    static Apfloat apfloat(String part, int digits) {
        if (part.endsWith("nan") || part.endsWith("inf")) {
            throw new ArithmeticException("the value is " + part + ", which an Apfloat cannot hold");
        }
        BigDecimal value = new BigDecimal(part);
        return Apfloats.of(value, digits == 0 ? DOUBLE_DIGITS : Math.min(digits, value.precision()));
    }

    @Override
    public String toString() {
        return Decimals.join(re, im) + (error == null ? "" : " +/- " + error);
    }
}
