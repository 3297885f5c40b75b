package cauchy.cli.report;

import cauchy.internal.support.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;

/** Measured numbers as text. */
public final class Figures {
    private Figures() {}

    /** Three significant digits, for reading; empty for NaN. */
    public static String rounded(double value) {
        return rounded(value, 3);
    }

    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : Decimals.text(value);
        }
        BigDecimal number =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = Decimals.exponent(number);
        return exponent >= -3 && exponent < 6
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
