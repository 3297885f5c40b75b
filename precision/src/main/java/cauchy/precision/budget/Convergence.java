package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.internal.rule.registry.Rules;
import cauchy.precision.catalogue.Groups;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** One rule on one integral in one strict backend, as its size grows. */
public record Convergence(List<ErrorBudget> budgets) {
    /** A truncation error below this is at the accuracy of the reference, and says nothing of the order. */
    private static final double MEASURABLE = 1e-38;

    /** The error must rise by this factor over its best before more nodes are said to lose digits. */
    private static final double LOSS = 10;

    private record Group(String rule, Backend backend) {}

    /** The budgets of one problem, grouped. */
    static List<Convergence> of(List<ErrorBudget> budgets) {
        return Groups.by(
                        budgets.stream().filter(budget -> budget.size() > 0),
                        budget -> new Group(budget.rule(), budget.backend()))
                .values()
                .stream()
                .map(Convergence::new)
                .toList();
    }

    /** The size with the least error. */
    public ErrorBudget best() {
        return budgets.stream()
                .min(Comparator.comparingDouble(ErrorBudget::total))
                .orElseThrow();
    }

    /** The slope of the truncation error against size on logarithmic axes, at the largest sizes that show one; NaN if none do. */
    public double observedOrder() {
        List<ErrorBudget> shown = budgets.stream()
                .filter(budget -> budget.truncation() > MEASURABLE)
                .toList();
        if (shown.size() < 2) {
            return Double.NaN;
        }
        ErrorBudget last = shown.get(shown.size() - 1);
        ErrorBudget before = shown.get(shown.size() - 2);
        return Math.log(before.truncation() / last.truncation()) / Math.log((double) last.size() / before.size());
    }

    /** The order on a smooth integrand; infinite for geometric convergence. */
    public double theoreticalOrder() {
        return Rules.named(best().rule()).info().order();
    }

    /** The size beyond which round-off makes the result worse by a digit or more, if there is one. */
    public OptionalInt losesDigitsBeyond() {
        double floor = Math.max(
                best().total(),
                ErrorBudget.arithmetic(best().backend()).epsilon().doubleValue());
        return budgets.stream().anyMatch(budget -> budget.size() > best().size() && budget.roundoff() > LOSS * floor)
                ? OptionalInt.of(best().size())
                : OptionalInt.empty();
    }
}
