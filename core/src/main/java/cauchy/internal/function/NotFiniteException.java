package cauchy.internal.function;

import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;

/** A function gave NaN or an infinity where its value was needed. */
public final class NotFiniteException extends ArithmeticException {
    private final boolean nan;

    public NotFiniteException(Complex<?> x, Complex<?> value) {
        super("the function is " + (isNaN(value) ? "NaN" : "infinite") + " at x = " + NumberText.of(x));
        this.nan = isNaN(value);
    }

    private static boolean isNaN(Complex<?> value) {
        return value.re().isNaN() || value.im().isNaN();
    }

    /** Whether the value was NaN, and not an infinity. */
    public boolean wasNaN() {
        return nan;
    }

    /** Throws for the first value that is not finite, if there is one. */
    public static <T extends Real<T>> void check(ComplexArray<T> x, ComplexArray<T> values) {
        if (values.maxAbs().isFinite()) {
            return;
        }
        for (int i = 0; i < values.length(); i++) {
            if (!values.get(i).isFinite()) {
                throw new NotFiniteException(x.get(i), values.get(i));
            }
        }
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }
}
