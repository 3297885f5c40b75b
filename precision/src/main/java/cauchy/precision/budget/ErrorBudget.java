package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Where one method of one size loses its digits on one integral. Errors are relative to the reference, or absolute if that is zero.
 *
 * @param size the rule's n or number of panels; 0 for the automatic integrator
 * @param total the method in the backend, against the reference
 * @param truncation the rule at high precision, against the reference
 * @param roundoff the rule in the backend, against the same rule on the same rounded inputs at high precision
 * @param inputs the rule at high precision on the rounded inputs, against itself on the exact ones
 * @param estimate the method's own estimate of its error, or NaN
 */
public record ErrorBudget(
        NamedIntegral problem,
        String rule,
        int size,
        long evaluations,
        Backend backend,
        double total,
        double truncation,
        double roundoff,
        double inputs,
        double estimate) {
    /** The name under which the automatic integrator is listed. */
    public static final String AUTOMATIC = "automatic";

    /** The backends that are judged. */
    public static final List<Backend> BACKENDS = List.of(Backend.DOUBLE, Backend.DOUBLE_DOUBLE);

    /** The arithmetic of a judged backend. Double is pinned to the scalar kernels, which the JIT cannot change. */
    static Arithmetic<?> arithmetic(Backend backend) {
        return backend == Backend.DOUBLE ? Backends.scalarFloat64() : Backends.doubleDouble();
    }

    /** Measures a rule on each backend. Throws {@link NotApplicableException} if it does not take the problem. */
    public static List<ErrorBudget> of(
            NamedIntegral problem, Complex<BigReal> reference, Rule rule, RuleOptions options, GuardDigits guard) {
        Function<StatedIntegral, Complex<BigReal>> precisely =
                given -> rule.integrate(given.in(Reference.EXACT), options.withoutEstimate())
                        .value();
        List<ErrorBudget> budgets = new ArrayList<>();
        Complex<BigReal> exact = null;
        for (Backend backend : BACKENDS) {
            StatedIntegral rounded = Reference.rounded(problem.integral(), arithmetic(backend));
            Estimate<?> working = rule.integrate(rounded.in(arithmetic(backend), guard), options);
            exact = exact == null ? precisely.apply(problem.integral()) : exact;
            Complex<BigReal> onRounded = rounded.equals(problem.integral()) ? exact : precisely.apply(rounded);
            budgets.add(new ErrorBudget(
                    problem,
                    rule.info().name(),
                    Math.max(options.n(), options.panels()),
                    working.evaluations(),
                    backend,
                    Reference.relative(working.value(), reference, reference),
                    Reference.relative(exact, reference, reference),
                    Reference.relative(working.value(), onRounded, reference),
                    Reference.relative(onRounded, exact, reference),
                    estimate(working, reference)));
        }
        return budgets;
    }

    /**
     * Measures the automatic integrator at its default tolerance. Its panels depend on the arithmetic, so its round-off is taken to be
     * the error that remains when it is asked for all it can give, and its truncation the difference between the two runs. It reads
     * numbers exactly, so the effect of rounding them is what passing doubles would cost, and is not part of the total.
     */
    public static ErrorBudget automatic(
            NamedIntegral problem, Complex<BigReal> reference, Backend backend, GuardDigits guard) {
        return automatic(problem, reference, backend, arithmetic(backend), guard);
    }

    private static <T extends Real<T>> ErrorBudget automatic(
            NamedIntegral problem, Complex<BigReal> reference, Backend backend, Arithmetic<T> ar, GuardDigits guard) {
        Goal<T> utmost = new Goal<>(ar.epsilon(), Goal.DEFAULT_MAX_EVALUATIONS / 10);
        Estimate<T> usual = AutomaticIntegrator.integrate(problem.integral().in(ar, guard), Goal.standard(ar));
        if (usual.hasFailed()) {
            throw new ArithmeticException(usual.failure());
        }
        Complex<T> best = usual.isRoundoff()
                ? usual.value()
                : AutomaticIntegrator.integrate(problem.integral().in(ar, guard), utmost)
                        .value();
        StatedIntegral rounded = Reference.rounded(problem.integral(), ar);
        double inputs = rounded.equals(problem.integral())
                ? 0
                : Reference.relative(
                        withGuardDigits(rounded, GuardDigits.ALLOWED.beyond(ar), ar.digits() + 4),
                        reference,
                        reference);
        return new ErrorBudget(
                problem,
                AUTOMATIC,
                0,
                usual.evaluations(),
                backend,
                Reference.relative(usual.value(), reference, reference),
                Reference.relative(usual.value(), best, reference),
                Reference.relative(best, reference, reference),
                inputs,
                estimate(usual, reference));
    }

    private static <W extends Real<W>> Complex<W> withGuardDigits(
            StatedIntegral problem, Arithmetic<W> wide, int digits) {
        return AutomaticIntegrator.integrate(
                        problem.in(wide), new Goal<>(Goal.tenToThe(-digits, wide), Goal.DEFAULT_MAX_EVALUATIONS))
                .value();
    }

    private static double estimate(Estimate<?> found, Complex<BigReal> reference) {
        Real<?> error = found.error();
        return error == null
                ? Double.NaN
                : Reference.relative(
                        Complex.of(Reference.EXACT.round(error)), Reference.EXACT.complex(0, 0), reference);
    }

    /** The correct digits. */
    public double digits() {
        return Math.min(arithmetic(backend).digits(), Reference.digits(total));
    }

    /** The digits of the backend that an error of this size costs. */
    public double digitsLostTo(double error) {
        return Math.max(0, arithmetic(backend).digits() - Reference.digits(error));
    }
}
