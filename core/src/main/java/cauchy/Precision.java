package cauchy;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Goal;
import cauchy.internal.support.Limits;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The accuracy that a user asked for, and how it turns into an arithmetic and a goal.
 *
 * @param backend null to follow from the digits
 * @param digits 0 if none were asked for
 * @param tolerance null for the default
 */
record Precision(
        @Nullable Backend backend, int digits, @Nullable Constant tolerance, long maxEvaluations) {
    static final Precision DEFAULT = new Precision(null, 0, null, Goal.DEFAULT_MAX_EVALUATIONS);

    private static final int DEFAULT_APFLOAT_DIGITS = 30;

    /** The error is brought this many digits below the last one shown, so that it seldom changes the rounding. */
    private static final int ROUNDING_DIGITS = 2;

    /** The working digits beyond those wanted, at the first attempt. */
    private static final int GUARD_DIGITS = 10;

    /** A result that still cancels after this many attempts is taken to be zero, and keeps the status roundoff. */
    private static final int ATTEMPTS = 3;

    /** Something that can be computed in any arithmetic. */
    interface Task<R> {
        <T extends Real<T>> R run(Arithmetic<T> ar, Goal<T> goal);

        /** The digits that rounding has left in a result, if it fell short of the goal for that reason. */
        OptionalDouble digitsLeft(R result);

        /** A result that fell short, replaced by a second one from a wider arithmetic, rounded. */
        <T extends Real<T>> R narrowed(R first, R wider, Arithmetic<T> ar, Goal<T> goal);
    }

    Precision withBackend(Backend choice) {
        return new Precision(choice, digits, tolerance, maxEvaluations);
    }

    Precision withDigits(int count) {
        return new Precision(backend, Limits.DIGITS.check(count), tolerance, maxEvaluations);
    }

    Precision withTolerance(Constant value) {
        // Only a tolerance below the range of double is worth starting Apfloat for.
        Complex<?> given = value.in(Backends.scalarFloat64()).isZero()
                ? value.in(Backends.apfloat(20))
                : value.in(Backends.scalarFloat64());
        if (!given.isReal() || given.re().signum() <= 0 || !given.re().lessThan(1)) {
            throw new IllegalArgumentException("the tolerance is relative and must lie between 0 and 1, not " + value);
        }
        Limits.DIGITS.check(Math.max(1, Math.round(-given.re().log10())));
        return new Precision(backend, digits, value, maxEvaluations);
    }

    Precision withMaxEvaluations(long count) {
        if (count < 1) {
            throw new IllegalArgumentException("the limit on evaluations must be at least 1, not " + count);
        }
        return new Precision(backend, digits, tolerance, count);
    }

    Backend chosenBackend() {
        return backend != null ? backend : digits > 0 ? Backend.APFLOAT : Backend.DOUBLE;
    }

    /** The significant digits to show, or 0 for all those of a double. */
    int shownDigits() {
        if (digits > 0) {
            return digits;
        }
        return switch (chosenBackend()) {
            case DOUBLE -> 0;
            case DOUBLE_DOUBLE -> Backends.doubleDouble().digits() + 1;
            case APFLOAT -> Math.max(DEFAULT_APFLOAT_DIGITS, toleranceDigits());
        };
    }

    private int toleranceDigits() {
        return tolerance == null
                ? 0
                : (int) Math.ceil(-tolerance.in(Backends.apfloat(20)).re().log10() - 1e-9);
    }

    /** Refuses digits that a Java lambda cannot supply. */
    void requireDouble() {
        if (chosenBackend() != Backend.DOUBLE) {
            throw new IllegalArgumentException(
                    "a lambda computes in double, so it cannot give more digits; write the function as a formula");
        }
    }

    /** Runs the task, on Apfloat with more guard digits each time that rounding spoils it. */
    <R> R run(Task<R> task) {
        if (chosenBackend() != Backend.APFLOAT) {
            Arithmetic<?> ar = chosenBackend() == Backend.DOUBLE ? Backends.float64() : Backends.doubleDouble();
            if (digits >= ar.digits()) {
                throw new IllegalArgumentException(
                        chosenBackend() + " holds fewer than " + digits + " digits; use the apfloat backend");
            }
            R result = runIn(ar, task, digits);
            return backend == null && task.digitsLeft(result).isPresent()
                    ? rescued(result, task, ar, ar.wider())
                    : result;
        }
        int wanted = Math.max(shownDigits(), toleranceDigits()) + ROUNDING_DIGITS;
        int working = wanted + GUARD_DIGITS;
        for (int attempt = 1; ; attempt++) {
            R result = runIn(Backends.apfloat(working), task, wanted);
            OptionalDouble left = task.digitsLeft(result);
            if (left.isEmpty() || attempt == ATTEMPTS) {
                return result;
            }
            working += GUARD_DIGITS + (int) Math.max(0, wanted - Math.max(0, left.getAsDouble()));
        }
    }

    /** Where no backend was asked for and rounding spoils a result in double, it is found again with guard digits. */
    private <T extends Real<T>, W extends Real<W>, R> R rescued(
            R first, Task<R> task, Arithmetic<T> ar, Arithmetic<W> wide) {
        Goal<T> goal = goal(ar, digits);
        return task.narrowed(
                first,
                task.run(
                        wide,
                        new Goal<>(
                                wide.round(goal.tolerance().max(ar.epsilon())).div(2), maxEvaluations)),
                ar,
                goal);
    }

    private <T extends Real<T>, R> R runIn(Arithmetic<T> ar, Task<R> task, int wanted) {
        return task.run(ar, goal(ar, wanted));
    }

    /** The goal for so many digits, or for 0 the arithmetic's own. A tolerance that was given overrides both. */
    <T extends Real<T>> Goal<T> goal(Arithmetic<T> ar, int wanted) {
        T allowed = tolerance != null
                ? tolerance.in(ar).re()
                : wanted > 0 ? Goal.tenToThe(-wanted, ar) : Goal.standard(ar).tolerance();
        return new Goal<>(allowed, maxEvaluations);
    }
}
