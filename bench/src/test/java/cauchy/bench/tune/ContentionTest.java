package cauchy.bench.tune;

import static org.assertj.core.api.Assertions.assertThat;

import cauchy.bench.compare.Comparison;
import cauchy.bench.race.Standings;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ContentionTest {
    /** The times of some settings. The first is the base, and the second the best. */
    private static final double[] TIMES = {1, 0.85, 0.87, 0.95, 1, 1, 1.02, 1.1, 1.5, 3, 3, 8};

    private static final int STUDIES = 200;

    /** The settings differ fourfold in their spread, and one fork in twelve takes 2.7 times as long. */
    private static double fork(Random random, int lane) {
        return TIMES[lane]
                * Math.exp(0.01 * (1 + (lane + 1) % 4) * random.nextGaussian())
                * (random.nextInt(12) == 0 ? 2.7 : 1);
    }

    private static Standings study(Random random) {
        Standings standings = new Standings(TIMES.length, Comparison.ALPHA, Standings.UNTIL_DECIDED, new Contention());
        for (boolean ran = true; ran; ) {
            double base = fork(random, 0);
            int[] open =
                    IntStream.range(1, TIMES.length).filter(standings::isOpen).toArray();
            IntStream.of(open).forEach(lane -> standings.add(lane, base, fork(random, lane)));
            ran = open.length > 0;
        }
        return standings;
    }

    @Test
    void losersAreDroppedEarlyAndTheRestAreRankedWithinFivePercent() {
        Random random = new Random(15);
        List<Standings> studies =
                Stream.generate(() -> study(random)).limit(STUDIES).toList();
        assertThat(studies)
                .allMatch(study -> IntStream.range(1, TIMES.length)
                        .allMatch(lane -> Contention.isOut(study, lane)
                                || study.speedup(lane).high()
                                        <= 1.05 * study.speedup(lane).value()));
        assertThat(studies).filteredOn(study -> Contention.isOut(study, 1)).hasSizeLessThanOrEqualTo(STUDIES / 20);
        assertThat(studies)
                .filteredOn(study -> IntStream.range(1, TIMES.length)
                        .anyMatch(lane -> study.speedup(lane).low() > 1 / TIMES[lane]
                                || study.speedup(lane).high() < 1 / TIMES[lane]))
                .hasSizeLessThanOrEqualTo(STUDIES / 20);
        assertThat(2
                        * studies.stream()
                                .mapToInt(study -> study.forks(TIMES.length - 1))
                                .sum())
                .isLessThan(studies.stream().mapToInt(study -> study.forks(1)).sum());
    }
}
