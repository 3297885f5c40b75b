package cauchy.bench.tune;

import cauchy.bench.race.Standings;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** When a setting has had enough forks: once it is clearly behind another, or its speed-up is known well enough to rank it. */
final class Contention implements Standings.Goal {
    /** The interval of a setting in contention must reach no further than this factor from its speed-up. */
    private static final double PRECISION = 1.05;

    @Override
    public boolean isMet(Standings standings, int lane) {
        return isOut(standings, lane);
    }

    @Override
    public OptionalDouble precision() {
        return OptionalDouble.of(PRECISION);
    }

    /** Whether its whole interval is below that of another. */
    static boolean isOut(Standings standings, int lane) {
        double high = standings.speedup(lane).high();
        return IntStream.range(0, standings.lanes())
                .anyMatch(other -> standings.speedup(other).low() > high);
    }
}
