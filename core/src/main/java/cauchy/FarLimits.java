package cauchy;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Estimate;
import cauchy.internal.rule.RuleOptions;

/**
 * Limits that double would turn into zero or infinity, such as 1e-400 and 1e999. Apfloat keeps them. A backend or a rule that was named
 * gets them rounded, if that is seen to leave the integral as it is.
 */
final class FarLimits {
    /** The digits that stand in for those of double. */
    private static final int DIGITS = 16;

    private FarLimits() {}

    /** The precision to evaluate in. Throws IllegalArgumentException if it must be Apfloat's, and may not. */
    static Precision precision(Evaluation task, Precision asked) {
        if (asked.chosenBackend() == Backend.APFLOAT) {
            return asked;
        }
        Constant from = task.problem().from();
        Constant to = task.problem().to();
        Constant far = isBeyondDouble(from) ? from : isBeyondDouble(to) ? to : null;
        if (far == null) {
            return asked;
        }
        if (asked.guard() != GuardDigits.STRICT) {
            if ((asked.backend() != null || task.rule() != null) && roundingIsHarmless(task, asked)) {
                return asked;
            }
            if (asked.backend() == null) {
                return asked.withDigits(DIGITS);
            }
        }
        throw new IllegalArgumentException("the limit " + far + " is beyond the range of " + asked.chosenBackend()
                + "; " + Estimate.ASK_FOR_DIGITS);
    }

    private static boolean isBeyondDouble(Constant number) {
        if (number.isExact()) {
            return false;
        }
        Magnitude rounded = number.in(Backends.scalarFloat64()).magnitude();
        if ((rounded.isInRange() && rounded.isFinite() && !rounded.isZero())
                || number.expression().has(Step.Named.INFINITY::equals)) {
            return false;
        }
        return !Apfloats.cancellable(() -> number.in(Backends.apfloat(20)).magnitude())
                .isInRange();
    }

    /** Whether the automatic integrator finds the same value, within its errors, between the rounded limits and the true ones. */
    private static boolean roundingIsHarmless(Evaluation task, Precision asked) {
        Evaluation automatic = new Evaluation(task.problem(), task.breaks(), null, RuleOptions.DEFAULTS);
        int digits = Math.max(DIGITS, asked.shownDigits());
        try {
            Estimate<?> rounded = asked.run(automatic).result();
            return rounded.isBounded()
                    && agree(
                            rounded,
                            asked.withBackend(Backend.APFLOAT)
                                    .withDigits(digits)
                                    .run(automatic)
                                    .result(),
                            2 * digits);
        } catch (IllegalArgumentException e) {
            // As when a weight stands at an end that has become infinite.
            return false;
        }
    }

    private static boolean agree(Estimate<?> first, Estimate<?> second, int digits) {
        Real<?> one = first.error();
        Real<?> other = second.error();
        return second.isBounded()
                && one != null
                && other != null
                && Apfloats.cancellable(() -> distance(first, second, Backends.apfloat(digits)))
                        .atMost(one.magnitude().plus(other.magnitude()));
    }

    private static <T extends Real<T>> Magnitude distance(Estimate<?> first, Estimate<?> second, Arithmetic<T> ar) {
        return ar.round(first.value()).sub(ar.round(second.value())).magnitude();
    }
}
