package cauchy.internal.rule;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.WorkingIntegral;

/**
 * A rule's sum and the size of its terms, which tell whether it needs guard digits.
 *
 * @param magnitude the rounding error is about epsilon times this
 */
public record CancellingSum<T extends Real<T>>(Complex<T> value, T magnitude) {
    /** The ulps that cancellation may cost before it is worth repeating the work. */
    private static final double TOLERATED_LOSS = 256;

    /** A sum that still cancels after this many tries is zero. */
    private static final int TRIES = 5;

    public CancellingSum<T> plus(CancellingSum<T> other) {
        return new CancellingSum<>(value.add(other.value), magnitude.add(other.magnitude));
    }

    public CancellingSum<T> times(Complex<T> factor) {
        return new CancellingSum<>(value.mul(factor), magnitude.mul(factor.norm1()));
    }

    /** The sum, in any arithmetic. */
    public interface Computation {
        <U extends Real<U>> CancellingSum<U> in(WorkingIntegral<U> problem);
    }

    /**
     * The sum in the backend, found with more digits for as long as cancellation spoils it and the integral's policy allows.
     *
     * @param first the arithmetic of the first try
     */
    public static <T extends Real<T>> CancellingSum<T> of(
            WorkingIntegral<T> problem, Arithmetic<?> first, Computation computation) {
        return problem.guard().retry(first, first.digits(), TRIES, new GuardDigits.Attempt<>() {
            @Override
            public <U extends Real<U>> GuardDigits.Trial<CancellingSum<T>> in(Arithmetic<U> ar, int digits) {
                CancellingSum<U> sum = computation.in(problem.in(ar));
                U allowed =
                        sum.value.norm1().mul(ar.round(problem.ar().epsilon())).mul(TOLERATED_LOSS);
                U rounding = sum.magnitude.mul(ar.epsilon());
                Arithmetic<T> backend = problem.ar();
                return GuardDigits.Trial.judged(
                        new CancellingSum<>(
                                backend.round(sum.value),
                                backend.round(rounding).div(backend.epsilon())),
                        rounding.atMost(allowed),
                        ar);
            }
        });
    }
}
