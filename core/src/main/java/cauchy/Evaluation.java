package cauchy;

import cauchy.function.NotFiniteException;
import cauchy.number.Arithmetic;
import cauchy.number.Real;
import cauchy.rule.ChebyshevScheme;
import cauchy.rule.Estimate;
import cauchy.rule.Goal;
import cauchy.rule.Instance;
import cauchy.rule.Problem;
import cauchy.rule.Rule;
import cauchy.rule.RuleOptions;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One integral as a task for any arithmetic: by a named rule, or automatically if there is none. */
record Evaluation(Problem problem, @Nullable Rule rule, RuleOptions options) implements Precision.Task<Estimate<?>> {
    @Override
    public <T extends Real<T>> Estimate<?> run(Arithmetic<T> ar, Goal<T> goal) {
        Instance<T> instance = problem.in(ar);
        if (instance.isEmpty()) {
            return new Estimate<>(
                    ar.complex(0, 0), ar.zero(), Estimate.Outcome.CONVERGED, 0, "empty range", ar.zero(), null);
        }
        String method = rule == null ? "automatic" : rule.info().name();
        try {
            Estimate<T> found = rule == null
                    ? ChebyshevScheme.integrate(instance, goal)
                    : rule.integrate(instance, options.checkedFor(rule.info()));
            return found.value().isFinite() || found.outcome() == Estimate.Outcome.NOT_CONVERGED
                    ? found
                    : Estimate.failed(
                            instance,
                            method,
                            "the integral overflows this arithmetic; scale the function, or ask for digits");
        } catch (NotFiniteException e) {
            return Estimate.failed(instance, method, e.getMessage());
        }
    }

    @Override
    public OptionalDouble digitsLeft(Estimate<?> result) {
        Real<?> error = result.error();
        return result.outcome() == Estimate.Outcome.ROUNDOFF && error != null
                ? OptionalDouble.of(result.value().norm1().log10() - error.log10())
                : OptionalDouble.empty();
    }
}
