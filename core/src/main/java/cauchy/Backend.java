package cauchy;

import java.util.Locale;

/** The arithmetic in which an integral is computed. */
public enum Backend {
    /** IEEE double: about 16 digits. The default tolerance is 1e-12. */
    DOUBLE,
    /** A pair of doubles: about 31 digits, with the range of double. The default tolerance is 1e-27. */
    DOUBLE_DOUBLE,
    /** Apfloat, at as many digits as are asked for, or 30. */
    APFLOAT;

    /** The name used on the command line, such as {@code double-double}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
