package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.internal.adaptive.AutomaticIntegrator;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.BigReal;
import cauchy.internal.number.doubledouble.DoubleDouble;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.Estimate;
import cauchy.internal.problem.Goal;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.rule.NotApplicableException;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One method of one size on one integral in one backend: in strict arithmetic, and with the guard digits that it takes by default. */
public record Measurement(ErrorBudget strict, ErrorBudget guarded) {
    /** Two runs that round differently can be most of a digit apart by chance. */
    public static final double LEAST_GAIN = 1;

    /** Measures a rule on each backend. Throws {@link NotApplicableException} if it does not take the problem. */
    public static List<Measurement> of(
            NamedIntegral problem, Complex<BigReal> reference, Rule rule, RuleOptions options) {
        Function<StatedIntegral, Complex<BigReal>> precisely =
                given -> rule.integrate(given.in(Reference.EXACT), options.withoutEstimate())
                        .value();
        List<Measurement> found = new ArrayList<>();
        Complex<BigReal> exact = null;
        for (Backend backend : ErrorBudget.BACKENDS) {
            Arithmetic<?> ar = ErrorBudget.arithmetic(backend);
            StatedIntegral rounded = Reference.rounded(problem.integral(), ar);
            // This comes first, so that a rule which cannot do the integral says so before the dear runs.
            Estimate<?> guarded = rule.integrate(rounded.in(ar), options);
            exact = exact == null ? precisely.apply(problem.integral()) : exact;
            Complex<BigReal> onRounded = rounded.equals(problem.integral()) ? exact : precisely.apply(rounded);
            double truncation = Reference.relative(exact, reference, reference);
            double inputs = Reference.relative(onRounded, exact, reference);
            BiFunction<GuardDigits, Estimate<?>, ErrorBudget> budget = (guard, working) -> new ErrorBudget(
                    problem,
                    rule.info().name(),
                    Math.max(options.n(), options.panels()),
                    working.evaluations(),
                    backend,
                    guard,
                    working.value(),
                    Reference.relative(working.value(), reference, reference),
                    truncation,
                    Reference.relative(working.value(), onRounded, reference),
                    inputs,
                    estimate(working, reference),
                    Objects.requireNonNullElse(working.failure(), ""));
            found.add(new Measurement(
                    budget.apply(GuardDigits.STRICT, strictly(rule, rounded.in(ar, GuardDigits.STRICT), options)),
                    budget.apply(GuardDigits.ALLOWED, guarded)));
        }
        return found;
    }

    /** A rule that works with guard digits may break down without them, and that is a result. */
    private static <T extends Real<T>> Estimate<T> strictly(
            Rule rule, WorkingIntegral<T> problem, RuleOptions options) {
        try {
            return rule.integrate(problem, options);
        } catch (ArithmeticException | IllegalArgumentException e) {
            return Estimate.failed(problem, rule.info().name(), String.valueOf(e.getMessage()));
        }
    }

    /**
     * Measures the automatic integrator at its default tolerance. Its panels depend on the arithmetic, so its round-off is taken to be
     * the error that remains when it is asked for all it can give, and its truncation the difference between the two runs. It reads
     * numbers exactly, so the effect of rounding them is what passing doubles would cost, and is not part of the total.
     */
    public static Measurement automatic(NamedIntegral problem, Complex<BigReal> reference, Backend backend) {
        Arithmetic<?> ar = ErrorBudget.arithmetic(backend);
        StatedIntegral rounded = Reference.rounded(problem.integral(), ar);
        double inputs = rounded.equals(problem.integral())
                ? 0
                : Reference.relative(
                        precisely(rounded, GuardDigits.ALLOWED.beyond(ar), ar.digits() + 4), reference, reference);
        return new Measurement(
                automatic(problem, reference, backend, ar, GuardDigits.STRICT, inputs),
                automatic(problem, reference, backend, ar, GuardDigits.ALLOWED, inputs));
    }

    private static <T extends Real<T>> ErrorBudget automatic(
            NamedIntegral problem,
            Complex<BigReal> reference,
            Backend backend,
            Arithmetic<T> ar,
            GuardDigits guard,
            double inputs) {
        Goal<T> utmost = new Goal<>(ar.epsilon(), Goal.DEFAULT_MAX_EVALUATIONS / 10);
        Estimate<T> usual = automatically(problem.integral(), ar, guard);
        // A result that has had its second try has no tolerance left to tighten.
        Complex<T> best = usual.isRoundoff() || usual.hasFailed() || usual.tolerance() == null
                ? usual.value()
                : AutomaticIntegrator.integrate(problem.integral().in(ar, guard), utmost)
                        .value();
        return new ErrorBudget(
                problem,
                ErrorBudget.AUTOMATIC,
                0,
                usual.evaluations(),
                backend,
                guard,
                usual.value(),
                Reference.relative(usual.value(), reference, reference),
                usual.hasFailed() ? 0 : Reference.relative(usual.value(), best, reference),
                Reference.relative(best, reference, reference),
                inputs,
                estimate(usual, reference),
                Objects.requireNonNullElse(usual.failure(), ""));
    }

    /**
     * The automatic integrator at its default tolerance, on pinned kernels. Where guard digits are allowed, a double result that
     * rounding spoils gets the second try that {@code Integral} gives it, and is then as good as double can hold.
     */
    static <T extends Real<T>> Estimate<T> automatically(StatedIntegral problem, Arithmetic<T> ar, GuardDigits guard) {
        Estimate<T> first = AutomaticIntegrator.integrate(problem.in(ar, guard), Goal.standard(ar));
        if (guard == GuardDigits.STRICT || !first.isRoundoff() || !ar.equals(ErrorBudget.arithmetic(Backend.DOUBLE))) {
            return first;
        }
        Arithmetic<DoubleDouble> wide = Backends.doubleDouble();
        Estimate<DoubleDouble> second = AutomaticIntegrator.integrate(
                problem.in(wide),
                new Goal<>(wide.round(Goal.standard(ar).tolerance()).div(2), Goal.DEFAULT_MAX_EVALUATIONS));
        Estimate<T> narrowed = second.narrowed(ar, null);
        return (narrowed == null ? first : narrowed).withCost(first.cost().plusRetry(second.cost()));
    }

    private static <W extends Real<W>> Complex<W> precisely(StatedIntegral problem, Arithmetic<W> wide, int digits) {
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

    /** The strict budget, and the other if guard digits changed the result or the work. */
    public List<ErrorBudget> distinct() {
        boolean same = strict.total() == guarded.total()
                && strict.evaluations() == guarded.evaluations()
                && strict.hasFailed() == guarded.hasFailed();
        return same ? List.of(strict) : List.of(strict, guarded);
    }

    /** Whether guard digits gain a digit, or a result where there was none. */
    public boolean isHelped() {
        return !guarded.hasFailed() && (strict.hasFailed() || guarded.digits() >= strict.digits() + LEAST_GAIN);
    }
}
