package cauchy;

import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One integral as a task for any arithmetic: by a named rule, or automatically if there is none. */
record Evaluation(
        StatedIntegral problem,
        List<Constant> breaks,
        @Nullable Rule rule,
        RuleOptions options) implements Precision.Task<Estimate<?>> {
    @Override
    public <T extends Real<T>> Estimate<?> run(Arithmetic<T> ar, Goal<T> goal) {
        WorkingIntegral<T> instance = problem.in(ar);
        if (rule == null) {
            return AutomaticIntegrator.integrate(instance, goal, breaks);
        }
        options.checkedFor(rule.info());
        if (instance.isEmpty() && !rule.isClosedPath(options)) {
            return Estimate.empty(ar);
        }
        try {
            Estimate<T> found = rule.integrate(instance, options);
            return found.value().isFinite()
                    ? found
                    : Estimate.overflow(instance, rule.info().name());
        } catch (NotFiniteException e) {
            return Estimate.failed(instance, rule.info().name(), e.getMessage());
        }
    }

    @Override
    public OptionalDouble digitsLeft(Estimate<?> result) {
        Real<?> error = result.error();
        return result.isRoundoff() && error != null && !problem.f().hasFixedPrecision()
                ? OptionalDouble.of(result.value().norm1().log10() - error.log10())
                : OptionalDouble.empty();
    }

    @Override
    public <T extends Real<T>> Estimate<?> narrowed(
            Estimate<?> first, Estimate<?> wider, Arithmetic<T> ar, Goal<T> goal) {
        Real<?> widerError = wider.error();
        if (wider.hasFailed() || widerError == null) {
            return first;
        }
        Complex<T> value = ar.round(wider.value());
        T error = ar.round(widerError).add(value.norm1().mul(ar.epsilon())).add(ar.tiny());
        return new Estimate<>(
                value,
                error,
                goal.tolerance(),
                first.evaluations() + wider.evaluations(),
                wider.method() + ", with guard digits",
                wider.absolute(),
                null);
    }
}
