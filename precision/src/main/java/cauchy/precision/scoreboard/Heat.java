package cauchy.precision.scoreboard;

import cauchy.precision.catalogue.Groups;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What one contestant did on one listed set, or on one random family.
 *
 * @param tallies one for each tolerance
 * @param outcomes every one on a listed set; on a random family, only the false successes
 */
public record Heat(Contestant contestant, List<Tally> tallies, List<Outcome> outcomes) {
    public static Heat run(Contestant contestant, List<Task> tasks) {
        List<Optional<Answer>> answers = contestant.answer(tasks);
        List<Outcome> all = IntStream.range(0, tasks.size())
                .mapToObj(i -> answers.get(i)
                        .map(answer -> Outcome.of(tasks.get(i), answer))
                        .orElseGet(() -> Outcome.inexpressible(tasks.get(i))))
                .toList();
        return new Heat(
                contestant,
                Groups.by(all.stream(), outcome -> outcome.task().tolerance()).values().stream()
                        .map(outcomes -> Tally.of(contestant, outcomes))
                        .toList(),
                all.stream()
                        .filter(outcome ->
                                !outcome.task().set().isRandom() || outcome.verdict() == Outcome.Verdict.FALSE)
                        .toList());
    }
}
