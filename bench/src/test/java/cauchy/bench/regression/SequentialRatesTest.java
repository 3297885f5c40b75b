package cauchy.bench.regression;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.bench.compare.Comparison;
import cauchy.bench.compare.Comparison.Verdict;
import cauchy.bench.compare.Judge;
import cauchy.bench.race.Standings;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated races. One fork in twelve takes 2.7 times as long, and the machine's speed changes from pair to pair. */
class SequentialRatesTest {
    private static final int RACES = 1000;

    /** About what three minutes hold. */
    private static final int MOST_PAIRS = 40;

    private static final Judge JUDGE = new Judge(0.05);

    /**
     * How a race ended.
     *
     * @param missed whether the interval left out the truth at any look
     */
    private record Ending(Verdict verdict, int pairs, boolean missed) {}

    private static double fork(Random random, double spread) {
        return Math.exp(spread * random.nextGaussian()) * (random.nextInt(12) == 0 ? 2.7 : 1);
    }

    private static List<Ending> races(double slowdown, double spread) {
        Random random = new Random(15);
        return Stream.generate(() -> {
                    boolean[] missed = {false};
                    Standings.Goal goal = (all, lane) -> {
                        missed[0] |= all.speedup(lane).low() > 1 / slowdown
                                || all.speedup(lane).high() < 1 / slowdown;
                        return Race.isDecided(JUDGE, all);
                    };
                    Standings standings = new Standings(2, Comparison.ALPHA, Standings.UNTIL_DECIDED, goal);
                    while (standings.isOpen(Race.NEW) && standings.forks(Race.NEW) < MOST_PAIRS) {
                        double machine = random.nextDouble(1, 1.5);
                        standings.add(
                                Race.NEW, machine * fork(random, spread), machine * slowdown * fork(random, spread));
                    }
                    return new Ending(
                            JUDGE.verdict(
                                    standings.speedup(Race.NEW),
                                    standings.evidence(Race.NEW).count()),
                            standings.forks(Race.NEW),
                            missed[0]);
                })
                .limit(RACES)
                .toList();
    }

    private static double share(List<Ending> endings, Verdict verdict) {
        return endings.stream().filter(ending -> ending.verdict == verdict).count() / (double) RACES;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.025, 0.06, 0.2})
    void theErrorRatesHoldUnderRepeatedLooks(double spread) {
        List<Ending> same = races(1, spread);
        List<Ending> slower = races(1.08, spread);
        assertThat(share(same, Verdict.SLOWER) + share(same, Verdict.FASTER)).isLessThanOrEqualTo(Comparison.ALPHA);
        assertThat(share(races(1.0501, spread), Verdict.UNCHANGED)).isLessThanOrEqualTo(Comparison.ALPHA / 2);
        assertThat(slower).filteredOn(Ending::missed).hasSizeLessThanOrEqualTo((int) (Comparison.ALPHA * RACES));
    }

    @Test
    void atTheUsualSpreadNineRacesInTenAreDecidedRightly() {
        assertThat(share(races(1, 0.025), Verdict.UNCHANGED)).isGreaterThanOrEqualTo(0.9);
        assertThat(share(races(1.08, 0.025), Verdict.SLOWER)).isGreaterThanOrEqualTo(0.9);
    }

    @Test
    void aSlowForkIsReportedButTwoInThreeAreNotTakenForTheRule() {
        Standings standings = new Standings(2, Comparison.ALPHA, Standings.UNTIL_DECIDED, (all, lane) -> false);
        DoubleStream.of(2.7, 2.71, 1).forEach(cost -> standings.add(Race.NEW, 1, cost));
        assertThat(standings.evidence(Race.NEW).count()).isEqualTo(3);
        assertThat(Race.isDecided(JUDGE, standings)).isFalse();
        DoubleStream.of(1.01, 0.99, 1, 1).forEach(cost -> standings.add(Race.NEW, 1, cost));
        assertThat(standings.evidence(Race.NEW).slowOwn()).hasSize(2).allMatch(factor -> Math.abs(factor - 2.7) < 0.02);
        assertThat(JUDGE.verdict(standings.speedup(Race.NEW), 5)).isEqualTo(Verdict.UNCHANGED);
    }
}
