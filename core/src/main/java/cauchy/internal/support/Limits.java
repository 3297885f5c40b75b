package cauchy.internal.support;

import java.util.Locale;

/** The sizes past which a request is refused at once. */
public enum Limits {
    FORMULA_LENGTH("the length of a formula", 10_000),
    FORMULA_STEPS("the number of operations in a formula with its names written out", 100_000),
    FORMULA_DEPTH("the nesting depth of a formula", 200),
    DIGITS("the number of digits", 1000),
    ANGLE("the number of digits before the point of a constant angle", 5000),
    POLE_ORDER("the order of a pole", 20),
    BESSEL_ORDER("the order of a Bessel function", 100_000),
    EXPONENTS("the sum of alpha and beta", 1 << 15),
    PANELS("the number of panels", 10_000_000),
    TRANSFORM("the size of a transform", 1 << 24),
    GAUSS_NODES("the number of nodes of a Gauss rule", 2_000_000),
    GAUSS_DIGITS("the number of nodes of a Gauss rule times its working digits", 64_000_000),
    UNKNOWNS("the number of unknowns", 5000);

    private final String what;
    private final int most;

    Limits(String what, int most) {
        this.what = what;
        this.most = most;
    }

    public int most() {
        return most;
    }

    /** Returns the value if it lies between 1 and the limit, and otherwise throws an exception that names the limit. */
    public int check(long value) {
        if (value < 1) {
            throw new IllegalArgumentException(what + " must be at least 1, not " + value);
        }
        if (value > most) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "%s is %,d, past the limit of %,d", what, value, most));
        }
        return (int) value;
    }
}
