package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.precision.catalogue.Groups;
import cauchy.precision.catalogue.Reference;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * How far one rule gets on one family of integrals, in strict double.
 *
 * @param integrals the rule on each integral of the family that it takes
 * @param whole whether it takes them all
 */
public record Reach(String rule, List<Convergence> integrals, boolean whole) {
    /** Each rule that takes any of the integrals, which are of one family. */
    public static List<Reach> of(List<Analysis> members) {
        return Groups.by(
                        members.stream()
                                .flatMap(member -> member.convergences().stream())
                                .filter(found -> found.best().backend() == Backend.DOUBLE),
                        found -> found.best().rule())
                .entrySet()
                .stream()
                .map(rule -> new Reach(
                        rule.getKey(), rule.getValue(), rule.getValue().size() == members.size()))
                .toList();
    }

    /** At each size, the integral on which the rule does worst. A size that is enough for one may be too much for another. */
    public Convergence worst() {
        return new Convergence(bySize().stream()
                .map(budgets -> Collections.max(budgets, Comparator.comparingDouble(ErrorBudget::total)))
                .toList());
    }

    /** For each size that ran on every integral, its budgets. */
    public List<List<ErrorBudget>> bySize() {
        return Groups.by(integrals.stream().flatMap(found -> found.budgets().stream()), ErrorBudget::size)
                .values()
                .stream()
                .filter(budgets -> budgets.size() == integrals.size())
                .toList();
    }

    /** Whether round-off at some other size leaves two digits fewer than the best size has. */
    public boolean isFragile() {
        double digits = digits();
        return integrals.stream()
                .flatMap(found -> found.budgets().stream())
                .anyMatch(budget -> Reference.digits(budget.roundoff()) <= digits - 2);
    }

    /** The digits that the best size gives on every integral that the rule takes. */
    public double digits() {
        return worst().best().digits();
    }
}
