package cauchy.internal.number;

import cauchy.internal.support.Decimals;
import java.math.MathContext;

/** Decimal text for the numbers of any backend. */
public final class NumberText {
    private static final int DOUBLE_DIGITS = 16;

    private NumberText() {}

    /** A number rounded to so many significant digits, with no trailing zeros. */
    public static String of(Real<?> value, int digits) {
        return value.isFinite()
                ? Decimals.text(
                        value.toBigDecimal().round(new MathContext(digits)).stripTrailingZeros())
                : Decimals.text(value.doubleValue());
    }

    /** A complex number as a formula, such as {@code 1.5-2*i}. */
    public static String of(Complex<?> value, int digits) {
        return Decimals.join(of(value.re(), digits), of(value.im(), digits));
    }

    /** A number for a message: the nearest doubles as a formula, or as many digits if it is beyond their range. */
    public static String of(Complex<?> value) {
        double size = value.norm1().doubleValue();
        return value.isFinite() && !value.isZero() && (size == 0 || Double.isInfinite(size))
                ? of(value, DOUBLE_DIGITS)
                : Decimals.join(
                        Decimals.text(value.re().doubleValue()),
                        Decimals.text(value.im().doubleValue()));
    }
}
