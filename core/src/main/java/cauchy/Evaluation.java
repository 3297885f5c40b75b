package cauchy;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.function.AnyPrecision;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Shortfall;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Cost;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.bridge.GenericLambda;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One integral as a task for any arithmetic: by a named rule, or automatically if there is none. */
record Evaluation(
        StatedIntegral problem,
        List<Constant> breaks,
        @Nullable Rule rule,
        RuleOptions options) implements Precision.Task<Estimate<?>> {
    private static final double UNDERFLOW = 1e-280;

    @Override
    public <T extends Real<T>> Estimate<?> run(Arithmetic<T> ar, Goal<T> goal, GuardDigits guard) {
        WorkingIntegral<T> working = problem.in(ar, guard);
        try {
            return run(working, goal);
        } catch (Shortfall e) {
            throw e.after(working.samplers().evaluations());
        }
    }

    private <T extends Real<T>> Estimate<T> run(WorkingIntegral<T> working, Goal<T> goal) {
        if (rule == null) {
            return AutomaticIntegrator.integrate(working, goal, breaks);
        }
        options.checkedFor(rule.info());
        if (working.isEmpty() && !rule.isClosedPath(options)) {
            return Estimate.empty(working.ar());
        }
        try {
            Estimate<T> found = rule.integrate(working, options);
            if (found.value().re().isNaN() && !found.hasFailed()) {
                return Estimate.failed(
                        working,
                        rule.info().name(),
                        "the rule's sum is undefined, or overflows this arithmetic; scale the function, or "
                                + Estimate.ASK_FOR_DIGITS);
            }
            return found.value().isFinite() || found.hasFailed()
                    ? found
                    : Estimate.overflow(working, rule.info().name());
        } catch (NotFiniteException e) {
            return Estimate.failed(working, rule.info().name(), e.getMessage());
        }
    }

    /** The result of it all. */
    Result result(Precision precision) {
        try {
            Precision.Outcome<Estimate<?>> outcome = precision.run(this);
            Estimate<?> found = outcome.result();
            Shortfall shortfall = outcome.shortfall();
            return new Result(
                    shortfall == null ? found : found.withCost(found.cost().plusLost(shortfall.evaluations())),
                    outcome.digits(),
                    outcome.note()
                            .orElse(
                                    hasUnderflowed(found, precision)
                                            ? "the integral is zero, or below the range of this arithmetic; to tell which, "
                                                    + Estimate.ASK_FOR_DIGITS
                                            : null));
        } catch (Shortfall e) {
            Estimate<?> failed = Estimate.failed(
                    problem.in(Backends.scalarFloat64()),
                    rule == null ? "automatic" : rule.info().name(),
                    e.getMessage());
            return new Result(failed.withCost(Cost.NONE.plusLost(e.evaluations())), 0, null);
        }
    }

    private boolean hasUnderflowed(Estimate<?> result, Precision precision) {
        Real<?> error = result.error();
        return result.isRoundoff()
                && error != null
                && error.doubleValue() < UNDERFLOW
                && problem.f().isFormula()
                && precision.chosenBackend() != Backend.APFLOAT;
    }

    @Override
    public boolean isBlank(Estimate<?> result) {
        Real<?> error = result.error();
        if (error == null || !result.value().isZero() || !result.isBounded() || result.evaluations() == 0) {
            return false;
        }
        // Where the range is limited, the error of nothing is that of underflow.
        return problem.f() instanceof AnyPrecision
                && (error instanceof BigReal ? error.isZero() : error.lessThan(UNDERFLOW));
    }

    /** A function of Apfloats has already been asked again for each zero. */
    @Override
    public boolean lacksDigits(Estimate<?> result) {
        return result.isRoundoff() || (problem.f() instanceof GenericLambda && isBlank(result));
    }

    @Override
    public boolean hasFixedPrecision() {
        return problem.f().hasFixedPrecision();
    }

    @Override
    public Estimate<?> continued(Estimate<?> earlier, Estimate<?> later) {
        return later.withCost(earlier.cost().plusRetry(later.cost()));
    }

    @Override
    public <T extends Real<T>> Estimate<?> narrowed(
            Estimate<?> first, Estimate<?> wider, Arithmetic<T> ar, Goal<T> goal) {
        Estimate<?> narrowed = wider.narrowed(ar, goal.tolerance());
        return (narrowed == null ? first : narrowed).withCost(first.cost().plusRetry(wider.cost()));
    }
}
