package cauchy.precision;

import cauchy.number.Arithmetic;
import cauchy.number.BigReal;
import cauchy.number.Complex;
import cauchy.number.Real;
import cauchy.rule.Estimate;
import cauchy.rule.Problem;
import cauchy.rule.Rule;
import cauchy.rule.RuleOptions;

/**
 * Where one rule of one size loses its digits on one integral. Errors are relative to the reference.
 *
 * @param total the rule in the backend, against the reference
 * @param truncation the rule at high precision, against the reference
 * @param roundoff the rule in the backend, against the same rule on the same rounded inputs at high precision
 * @param inputs the rule at high precision on the rounded inputs, against itself on the exact ones
 * @param estimate the rule's own estimate of its error, or NaN
 */
public record ErrorBudget(
        Case problem,
        String rule,
        int size,
        long evaluations,
        String backend,
        double total,
        double truncation,
        double roundoff,
        double inputs,
        double estimate) {
    /** Measures a rule. Throws {@link NotApplicableException} if it does not take the problem. */
    public static <T extends Real<T>> ErrorBudget of(
            Case problem, Complex<BigReal> reference, Rule rule, int size, Arithmetic<T> ar) {
        RuleOptions options = RuleOptions.ofSize(rule, size);
        Problem rounded = Reference.rounded(problem.problem(), ar);
        Estimate<T> working = rule.integrate(rounded.in(ar), options);
        Complex<BigReal> exact =
                rule.integrate(problem.problem().in(Reference.EXACT), options).value();
        Complex<BigReal> onRounded =
                rule.integrate(rounded.in(Reference.EXACT), options).value();
        T estimate = working.error();
        return new ErrorBudget(
                problem,
                rule.info().name(),
                size,
                working.evaluations(),
                ar.name(),
                Reference.relative(working.value(), reference, reference),
                Reference.relative(exact, reference, reference),
                Reference.relative(working.value(), onRounded, reference),
                Reference.relative(onRounded, exact, reference),
                estimate == null ? Double.NaN : Reference.relative(Complex.of(estimate), ar.complex(0, 0), reference));
    }
}
