package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.binary64.Float64;
import cauchy.internal.number.registry.Backends;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.rule.Rule;
import cauchy.internal.rule.RuleOptions;
import cauchy.internal.rule.registry.Rules;
import cauchy.precision.catalogue.Groups;
import java.util.List;

/**
 * What guard digits gain one method on one integral in double, at the size where they gain the most.
 *
 * @param timeRatio the time with them over the time without, roughly
 */
public record GuardGain(ErrorBudget strict, ErrorBudget guarded, double timeRatio) {
    private static final int TURNS = 4;

    /** The methods that they help, from the measurements of one integral. */
    static List<GuardGain> of(List<Measurement> measurements) {
        return Groups.largest(
                        measurements.stream()
                                .filter(both -> both.strict().backend() == Backend.DOUBLE && both.isHelped()),
                        both -> both.strict().rule(),
                        both -> both.guarded().digits() - both.strict().digits())
                .stream()
                .map(GuardGain::timed)
                .toList();
    }

    /** The two take turns, so that neither pays alone for the compiler. */
    private static GuardGain timed(Measurement both) {
        double with = Double.POSITIVE_INFINITY;
        double without = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS; turn++) {
            with = Math.min(with, microseconds(both.guarded()));
            without = Math.min(without, microseconds(both.strict()));
        }
        return new GuardGain(both.strict(), both.guarded(), with / without);
    }

    /** NaN for a run that broke down. */
    private static double microseconds(ErrorBudget budget) {
        Arithmetic<Float64> ar = Backends.scalarFloat64();
        StatedIntegral problem = budget.problem().integral();
        if (budget.hasFailed()) {
            return Double.NaN;
        }
        if (budget.size() == 0) {
            return Stopwatch.time(() -> Measurement.automatically(problem, ar, budget.guard()))
                    .microseconds();
        }
        Rule rule = Rules.named(budget.rule());
        return Stopwatch.time(
                        () -> rule.integrate(problem.in(ar, budget.guard()), RuleOptions.ofSize(rule, budget.size())))
                .microseconds();
    }

    /** The digits gained. */
    public double digits() {
        return guarded.digits() - strict.digits();
    }
}
