package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.precision.catalogue.Catalogue;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What to use for a family of integrals, from its analyses. Each figure is the worst over the family, in strict arithmetic.
 *
 * @param rule the cheapest named rule that gives every integral of the family the digits wanted in double, all at one size
 * @param loss the largest cause of lost digits for the automatic integrator in double
 */
public record Recommendation(
        String family,
        double doubleDigits,
        long evaluations,
        double doubleDoubleDigits,
        double condition,
        Loss loss,
        Optional<ErrorBudget> rule) {
    /** The digits for which a rule is recommended. */
    public static final int WANTED_DIGITS = 12;

    /** Where the digits go. */
    public enum Loss {
        UNDER_A_DIGIT,
        TRUNCATION,
        ROUNDOFF,
        FAILED
    }

    public static List<Recommendation> of(List<Analysis> analyses) {
        return Catalogue.byFamily(analyses, Analysis::problem).entrySet().stream()
                .map(family -> of(family.getKey(), family.getValue()))
                .toList();
    }

    private static Recommendation of(String family, List<Analysis> members) {
        List<ErrorBudget> automatic = members.stream()
                .flatMap(member -> member.automatic(Backend.DOUBLE).stream())
                .toList();
        Loss loss = automatic.stream()
                .max(Comparator.comparingDouble(ErrorBudget::total))
                .filter(worst -> automatic.size() == members.size())
                .map(worst -> worst.digitsLostTo(worst.total()) < 1
                        ? Loss.UNDER_A_DIGIT
                        : worst.truncation() > worst.roundoff() ? Loss.TRUNCATION : Loss.ROUNDOFF)
                .orElse(Loss.FAILED);
        Optional<ErrorBudget> cheapest = Reach.of(members).stream()
                .filter(Reach::whole)
                .flatMap(rule -> rule.bySize().stream())
                .filter(size -> size.stream().allMatch(budget -> budget.digits() >= WANTED_DIGITS))
                .map(size -> Collections.max(size, Comparator.comparingLong(ErrorBudget::evaluations)))
                .min(Comparator.comparingLong(ErrorBudget::evaluations));
        return new Recommendation(
                family,
                digits(members, Backend.DOUBLE),
                automatic.stream().mapToLong(ErrorBudget::evaluations).max().orElse(0),
                digits(members, Backend.DOUBLE_DOUBLE),
                members.stream().mapToDouble(Analysis::condition).max().orElseThrow(),
                loss,
                cheapest);
    }

    private static double digits(List<Analysis> members, Backend backend) {
        return members.stream()
                .mapToDouble(member ->
                        member.automatic(backend).map(ErrorBudget::digits).orElse(0.0))
                .min()
                .orElseThrow();
    }
}
