package cauchy.rule;

import cauchy.number.Arithmetic;
import cauchy.number.Complex;
import cauchy.number.Real;

/**
 * When an automatic method may stop.
 *
 * @param tolerance the relative error allowed
 */
public record Goal<T extends Real<T>>(T tolerance, long maxEvaluations) {
    public static final long DEFAULT_MAX_EVALUATIONS = 1_000_000;

    /** The arithmetic's digits less four: 1e-12 in double and 1e-27 in double-double. */
    public static <T extends Real<T>> Goal<T> standard(Arithmetic<T> ar) {
        return new Goal<>(ar.of(10).pow(ar.digits() - 4).reciprocal(), DEFAULT_MAX_EVALUATIONS);
    }

    public boolean isMet(Complex<T> value, T error) {
        return error.atMost(tolerance.mul(value.abs()));
    }
}
