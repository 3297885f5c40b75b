package cauchy.generic;

import java.math.BigDecimal;
import org.apfloat.Apfloat;

/** A real number of some {@link Field}. Its {@code toString} is a formula with all its digits, which may serve as a limit or a pole. */
public interface RealNumber extends Numeric<RealNumber> {
    /** -1, 0 or 1; and 0 for NaN. */
    int signum();

    /** False if either is NaN. */
    boolean lessThan(RealNumber other);

    /** The nearest whole number. */
    RealNumber rint();

    /** exp(this) - 1, accurate near zero. */
    RealNumber expm1();

    /** log(1 + this), accurate near zero. */
    RealNumber log1p();

    /** The nearest double. */
    double doubleValue();

    /** With all its digits. Throws ArithmeticException if it is not finite. */
    BigDecimal toBigDecimal();

    /** With at least the precision of its field, unless it is zero. Throws ArithmeticException if it is not finite. */
    default Apfloat toApfloat() {
        if (!isFinite()) {
            throw new ArithmeticException("an Apfloat cannot hold " + this);
        }
        // The text has up to two digits more than the field claims.
        return new Apfloat(toString(), field().digits() + 2L, 10);
    }
}
