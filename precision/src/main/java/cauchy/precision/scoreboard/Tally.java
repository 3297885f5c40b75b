package cauchy.precision.scoreboard;

import cauchy.precision.catalogue.Groups;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The verdicts of one contestant on some tasks of one set.
 *
 * @param family the random family, or empty
 * @param tolerance NaN in a sum over several
 * @param understated the claims whose true error was above the reported one
 * @param evaluations those of all the tasks that could be put to it
 */
public record Tally(
        Contestant contestant,
        TestSet set,
        String family,
        double tolerance,
        Map<Outcome.Verdict, Long> verdicts,
        long understated,
        long evaluations) {
    /** The outcomes are of one family and tolerance. */
    static Tally of(Contestant contestant, List<Outcome> outcomes) {
        Task first = outcomes.get(0).task();
        return new Tally(
                contestant,
                first.set(),
                first.family(),
                first.tolerance(),
                outcomes.stream().collect(Collectors.groupingBy(Outcome::verdict, Collectors.counting())),
                outcomes.stream().filter(Outcome::understated).count(),
                outcomes.stream().mapToLong(Outcome::evaluations).sum());
    }

    /** One sum for each contestant, under the set of its first tally. */
    public static List<Tally> sums(Stream<Tally> tallies) {
        return Groups.by(tallies, Tally::contestant).values().stream()
                .map(Tally::sum)
                .toList();
    }

    private static Tally sum(List<Tally> parts) {
        Map<Outcome.Verdict, Long> verdicts = new EnumMap<>(Outcome.Verdict.class);
        parts.forEach(part -> part.verdicts.forEach((verdict, count) -> verdicts.merge(verdict, count, Long::sum)));
        return new Tally(
                parts.get(0).contestant,
                parts.get(0).set,
                "",
                Double.NaN,
                verdicts,
                parts.stream().mapToLong(Tally::understated).sum(),
                parts.stream().mapToLong(Tally::evaluations).sum());
    }

    public long count(Outcome.Verdict verdict) {
        return verdicts.getOrDefault(verdict, 0L);
    }

    public long tasks() {
        return verdicts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** NaN if no task could be put to it. */
    public double meanEvaluations() {
        return (double) evaluations / (tasks() - count(Outcome.Verdict.INEXPRESSIBLE));
    }
}
