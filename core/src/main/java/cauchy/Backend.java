package cauchy;

import cauchy.generic.Field;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.rule.bridge.WrappedField;
import cauchy.internal.support.Limits;
import java.util.Locale;

/** The arithmetic in which an integral is computed. */
public enum Backend {
    /** IEEE double: about 16 digits. The default tolerance is 1e-12. */
    DOUBLE,
    /** A pair of doubles: about 31 digits, with the range of double. The default tolerance is 1e-27. */
    DOUBLE_DOUBLE,
    /** Apfloat, at as many digits as are asked for, or 30. */
    APFLOAT;

    static final int DEFAULT_APFLOAT_DIGITS = 30;

    /** Its numbers, for code of your own. Those of Apfloat have 30 digits. */
    public Field field() {
        return WrappedField.of(arithmetic());
    }

    /** The numbers of Apfloat at so many digits, up to 1,000. */
    public static Field apfloatField(int digits) {
        return WrappedField.of(Backends.apfloat(Limits.DIGITS.check(digits)));
    }

    Arithmetic<?> arithmetic() {
        return switch (this) {
            case DOUBLE -> Backends.float64();
            case DOUBLE_DOUBLE -> Backends.doubleDouble();
            case APFLOAT -> Backends.apfloat(DEFAULT_APFLOAT_DIGITS);
        };
    }

    /** The name used on the command line, such as {@code double-double}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
