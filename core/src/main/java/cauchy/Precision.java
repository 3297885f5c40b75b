package cauchy;

import cauchy.internal.function.Shortfall;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Approximation;
import cauchy.internal.problem.Goal;
import cauchy.internal.support.Limits;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The accuracy that a user asked for, and how it turns into an arithmetic and a goal.
 *
 * @param backend null to follow from the digits
 * @param digits 0 if none were asked for
 * @param tolerance null for the default
 */
record Precision(
        @Nullable Backend backend, int digits, @Nullable Constant tolerance, long maxEvaluations, GuardDigits guard) {
    static final Precision DEFAULT = new Precision(null, 0, null, Goal.DEFAULT_MAX_EVALUATIONS, GuardDigits.ALLOWED);

    /** The error is brought this many digits below the last one shown, so that it seldom changes the rounding. */
    private static final int ROUNDING_DIGITS = 2;

    /** The working digits beyond those wanted, at the first attempt. */
    private static final int GUARD_DIGITS = 10;

    /** The automatic methods cannot tell a feature of f from noise in fewer digits than those of double. */
    private static final int LEAST_STRICT_DIGITS = 16;

    /** Of the digits that Apfloat claims for a value, so many may be wrong. */
    private static final int DOUBTFUL_DIGITS = 2;

    /** A result that still cancels after this many attempts is taken to be zero, and keeps the status roundoff. */
    private static final int ATTEMPTS = 3;

    /** Something that can be computed in any arithmetic. */
    interface Task<R extends Approximation<?>> {
        <T extends Real<T>> R run(Arithmetic<T> ar, Goal<T> goal, GuardDigits guard);

        /** Whether its functions get no better in a wider arithmetic. */
        boolean hasFixedPrecision();

        /** Whether its function is the user's own, and was zero at every sample. */
        default boolean isBlank(R result) {
            return false;
        }

        /** Whether a try on Apfloat is worth repeating with more digits. */
        default boolean lacksDigits(R result) {
            return result.isRoundoff();
        }

        /** Whether a result in double is worth a second try in double-double. */
        default boolean deservesRetry(R result) {
            return result.isRoundoff();
        }

        /** The result of a later try, charged with the earlier ones too. */
        R continued(R earlier, R later);

        /** A result that fell short, replaced if that helps by a second one from a wider arithmetic, rounded. */
        <T extends Real<T>> R narrowed(R first, R wider, Arithmetic<T> ar, Goal<T> goal);
    }

    Precision withBackend(Backend choice) {
        return new Precision(choice, digits, tolerance, maxEvaluations, guard);
    }

    Precision withDigits(int count) {
        return new Precision(backend, Limits.DIGITS.check(count), tolerance, maxEvaluations, guard);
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
        return new Precision(backend, digits, value, maxEvaluations, guard);
    }

    Precision withMaxEvaluations(long count) {
        if (count < 1) {
            throw new IllegalArgumentException("the limit on evaluations must be at least 1, not " + count);
        }
        return new Precision(backend, digits, tolerance, count, guard);
    }

    Precision strict() {
        return new Precision(backend, digits, tolerance, maxEvaluations, GuardDigits.STRICT);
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
            case APFLOAT -> Math.max(Backend.DEFAULT_APFLOAT_DIGITS, toleranceDigits());
        };
    }

    private int toleranceDigits() {
        return tolerance == null
                ? 0
                : (int) Math.ceil(-tolerance.in(Backends.apfloat(20)).re().log10() - 1e-9);
    }

    /**
     * A result, and how to show it.
     *
     * @param digits as for {@link #shownDigits}
     * @param shortfall what kept the function from the working precision, if anything did
     * @param blank as for {@link Task#isBlank}
     */
    record Outcome<R extends Approximation<?>>(
            R result, int digits, @Nullable Shortfall shortfall, boolean blank) {
        /** What the user must be told of the function. */
        Optional<String> note() {
            return blank
                    ? Optional.of(
                            "the function was zero at every sample; if it should not be, all its digits cancel, as they do beside a short constant such as new Apfloat(\"1\")")
                    : Optional.ofNullable(shortfall)
                            .filter(found -> !result.meetsGoal())
                            .map(Shortfall::getMessage);
        }
    }

    /** Runs the task with as many digits as it needs, or else as its function has. Throws {@link Shortfall} if those are too few for any result. */
    <R extends Approximation<?>> Outcome<R> run(Task<R> task) {
        return Apfloats.cancellable(() -> {
            try {
                R result = runAsAsked(task);
                return new Outcome<>(result, shownDigits(), null, task.isBlank(result));
            } catch (Shortfall found) {
                return runWithin(found, task);
            }
        });
    }

    /** In an arithmetic no better than the function, its errors count as rounding. Each new shortfall leaves fewer digits, so this ends. */
    private <R extends Approximation<?>> Outcome<R> runWithin(Shortfall shortfall, Task<R> task) {
        int usable = shortfall.digits() - DOUBTFUL_DIGITS;
        if (usable < LEAST_STRICT_DIGITS) {
            throw shortfall;
        }
        boolean apfloat = chosenBackend() == Backend.APFLOAT;
        Arithmetic<?> asked = chosenBackend().arithmetic();
        Arithmetic<?> ar = apfloat || asked.digits() > usable ? Backends.apfloat(usable) : asked;
        try {
            return new Outcome<>(
                    runOnce(ar, apfloat ? wantedDigits() : digits > 0 ? digits : asked.digits() - 4, task),
                    Math.min(shownDigits(), usable),
                    shortfall,
                    false);
        } catch (Shortfall again) {
            return runWithin(again.after(shortfall.evaluations()), task);
        }
    }

    private <T extends Real<T>, R extends Approximation<?>> R runOnce(Arithmetic<T> ar, int wanted, Task<R> task) {
        return task.run(ar, goal(ar, wanted), GuardDigits.STRICT);
    }

    /** Runs the task, and again with more digits if rounding spoils it and the policy allows. */
    private <R extends Approximation<?>> R runAsAsked(Task<R> task) {
        if (task.hasFixedPrecision() && chosenBackend() != Backend.DOUBLE) {
            throw new IllegalArgumentException(
                    "a lambda computes in double, so it cannot give more digits; write the function as a formula, or give it to ofApfloat or ofGeneric");
        }
        return switch (chosenBackend()) {
            case DOUBLE -> runIn(Backends.float64(), task);
            case DOUBLE_DOUBLE -> runIn(Backends.doubleDouble(), task);
            case APFLOAT -> runOnApfloat(task);
        };
    }

    /** There is a second try only where no backend was asked for. It aims at the last digit of the first arithmetic at most. */
    private <T extends Real<T>, R extends Approximation<?>> R runIn(Arithmetic<T> ar, Task<R> task) {
        if (digits >= ar.digits()) {
            throw new IllegalArgumentException(
                    chosenBackend() + " holds fewer than " + digits + " digits; use the apfloat backend");
        }
        Goal<T> goal = goal(ar, digits);
        if (backend != null || task.hasFixedPrecision()) {
            return task.run(ar, goal, guard);
        }
        GuardDigits.Attempt<R> attempt = new GuardDigits.Attempt<>() {
            @Override
            public <W extends Real<W>> GuardDigits.Trial<R> in(Arithmetic<W> in, int carried) {
                W allowed = in.equals(ar)
                        ? in.round(goal.tolerance())
                        : in.round(goal.tolerance().max(ar.epsilon())).div(2);
                R result = task.run(in, new Goal<>(allowed, maxEvaluations), guard);
                return GuardDigits.Trial.judged(result, !task.deservesRetry(result), in);
            }
        };
        return guard.retry(ar, ar.digits(), 2, attempt, (first, wider) -> task.narrowed(first, wider, ar, goal));
    }

    /** On Apfloat, the digits of the goal. */
    private int wantedDigits() {
        return Math.max(shownDigits(), toleranceDigits()) + (guard == GuardDigits.STRICT ? 0 : ROUNDING_DIGITS);
    }

    /** Each further try adds the digits that the last one lacked. */
    private <R extends Approximation<?>> R runOnApfloat(Task<R> task) {
        int wanted = wantedDigits();
        int working = guard == GuardDigits.STRICT ? Math.max(wanted, LEAST_STRICT_DIGITS) : wanted + GUARD_DIGITS;
        GuardDigits.Attempt<R> attempt = new GuardDigits.Attempt<>() {
            @Override
            public <W extends Real<W>> GuardDigits.Trial<R> in(Arithmetic<W> in, int carried) {
                R result = task.run(in, goal(in, wanted), guard);
                return task.lacksDigits(result)
                        ? new GuardDigits.Trial<>(
                                result, in.digits() + GUARD_DIGITS + (int) Math.max(0, wanted - result.digits()))
                        : GuardDigits.Trial.good(result);
            }
        };
        return guard.retry(Backends.apfloat(working), working, ATTEMPTS, attempt, task::continued);
    }

    /** The goal for so many digits, or for 0 the arithmetic's own. A tolerance that was given overrides both. */
    <T extends Real<T>> Goal<T> goal(Arithmetic<T> ar, int wanted) {
        T allowed = tolerance != null
                ? tolerance.in(ar).re()
                : wanted > 0 ? Goal.tenToThe(-wanted, ar) : Goal.standard(ar).tolerance();
        return new Goal<>(allowed, maxEvaluations);
    }
}
