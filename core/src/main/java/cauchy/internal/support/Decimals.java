package cauchy.internal.support;

import java.math.BigDecimal;

/** Decimal text for doubles and big decimals. */
public final class Decimals {
    /** Magnitudes from 10^-5 to 10^20 are written without an exponent. */
    private static final int LEAST_PLAIN = -5;

    private static final int GREATEST_PLAIN = 20;

    private Decimals() {}

    /** The nearest double. It goes through text because {@code BigDecimal.doubleValue} misrounds on some JDKs. */
    public static double toDouble(BigDecimal value) {
        return Double.parseDouble(value.toString());
    }

    /** The digits as they are, such as {@code 0.250} or {@code 3e-14}. */
    public static String text(BigDecimal value) {
        if (value.signum() == 0) {
            return "0";
        }
        int exponent = exponent(value);
        if (exponent >= LEAST_PLAIN && exponent <= GREATEST_PLAIN && (value.scale() >= 0 || exponent < 7)) {
            return value.toPlainString();
        }
        return value.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Text that reads back as the same double, with no trailing zeros. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        }
        return text(BigDecimal.valueOf(value).stripTrailingZeros());
    }

    /** The formula for a complex number whose parts are already text. */
    public static String join(String re, String im) {
        if (im.equals("0")) {
            return re;
        }
        return re.equals("0") ? im + "*i" : re + (im.startsWith("-") ? "" : "+") + im + "*i";
    }

    /** The power of ten of the leading digit. */
    public static int exponent(BigDecimal value) {
        return value.precision() - value.scale() - 1;
    }
}
