package cauchy.internal.rule.symmetric;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.problem.WorkingIntegral;

/** Repeats a computation with more digits for as long as cancellation spoils it. A lambda has no more digits to give. */
final class Guarded {
    /** The ulps that cancellation may cost before it is worth repeating the work. */
    private static final double TOLERATED_LOSS = 256;

    /** A sum that still cancels after this many widenings is zero. */
    private static final int WIDENINGS = 4;

    private Guarded() {}

    /**
     * A sum and the size of its terms.
     *
     * @param magnitude the rounding error is about epsilon times this
     */
    record Sum<T extends Real<T>>(Complex<T> value, T magnitude) {}

    /** The computation, in any arithmetic. */
    interface Computation {
        <U extends Real<U>> Sum<U> in(WorkingIntegral<U> problem);
    }

    static <T extends Real<T>> Complex<T> value(WorkingIntegral<T> problem, Computation computation) {
        return problem.ar()
                .round(attempt(
                        problem,
                        computation,
                        problem.ar().epsilon(),
                        problem.stated().f().hasFixedPrecision() ? 0 : WIDENINGS));
    }

    private static <U extends Real<U>> Complex<?> attempt(
            WorkingIntegral<U> problem, Computation computation, Real<?> wanted, int widenings) {
        Sum<U> sum = computation.in(problem);
        Arithmetic<U> ar = problem.ar();
        boolean good = sum.magnitude
                .mul(ar.epsilon())
                .atMost(sum.value.norm1().mul(ar.round(wanted)).mul(TOLERATED_LOSS));
        return good || widenings == 0
                ? sum.value
                : attempt(problem.stated().in(ar.wider()), computation, wanted, widenings - 1);
    }
}
