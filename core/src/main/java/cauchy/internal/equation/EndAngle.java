package cauchy.internal.equation;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import org.jspecify.annotations.Nullable;

/** The angle of (a, b) at an end, in units of pi, which decides the exponent of g there. */
public record EndAngle<T extends Real<T>>(T theta) {
    /** Between 0 and 1. */
    public static <T extends Real<T>> EndAngle<T> of(T a, T b, Arithmetic<T> ar) {
        return new EndAngle<>(b.isZero() ? b : b.abs().atan2(a.mul(b.signum())).div(ar.pi()));
    }

    /** Whether b is large enough beside a for an arithmetic to tell the exponent from a whole number. */
    public boolean isClear(Arithmetic<T> ar) {
        return theta.min(theta.neg().add(1)).exceeds(ar.epsilon().sqrt());
    }

    /** The exponent at the right end. */
    public T alpha(boolean bounded) {
        return theta.neg().add(bounded ? 1 : 0);
    }

    /** That at the left. */
    public T beta(boolean bounded) {
        return theta.sub(bounded ? 0 : 1);
    }

    /** Throws IllegalArgumentException for a total other than 0, unless g is unbounded at both ends. */
    public static void checkTotal(@Nullable Real<?> total, boolean boundedAtAnEnd) {
        if (boundedAtAnEnd && total != null && !total.isZero()) {
            throw new IllegalArgumentException(
                    "the total can be chosen only for index 1; for any other the equation decides it");
        }
    }
}
