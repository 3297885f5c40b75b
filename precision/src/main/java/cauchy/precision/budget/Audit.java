package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.internal.number.Complex;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.Reference;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one integral for one method.
 *
 * @param inDouble where the digits go in double
 * @param isZero whether the integral is zero, so that its errors are absolute
 * @param cheapest the cheapest strict arithmetic whose true error meets the tolerance; empty if the rule's own truncation does not
 */
public record Audit(Measurement inDouble, double condition, boolean isZero, Optional<Backend> cheapest) {
    /** Audits a named rule, or for null the automatic integrator. Throws ArithmeticException if there is no reference. */
    public static Audit of(NamedIntegral problem, @Nullable Rule rule, RuleOptions options, double tolerance) {
        Complex<BigReal> reference = Reference.of(problem.integral());
        List<Measurement> backends = rule != null
                ? Measurement.of(problem, reference, rule, options)
                : ErrorBudget.BACKENDS.stream()
                        .map(backend -> Measurement.automatic(problem, reference, backend))
                        .toList();
        // The automatic integrator can be asked for more than its default, down to its round-off, and never beats the
        // last digit.
        Optional<Backend> fixed = backends.stream()
                .map(Measurement::strict)
                .filter(budget -> !budget.hasFailed())
                .filter(budget -> Math.max(
                                rule == null ? budget.roundoff() : budget.total(),
                                ErrorBudget.arithmetic(budget.backend())
                                                .epsilon()
                                                .doubleValue()
                                        / 2)
                        <= tolerance)
                .map(ErrorBudget::backend)
                .findFirst();
        return new Audit(
                backends.get(0),
                Analysis.condition(problem.integral()),
                reference.isZero(),
                fixed.or(() -> Optional.of(Backend.APFLOAT)
                        .filter(backend ->
                                rule == null || backends.get(0).strict().truncation() <= tolerance)));
    }
}
