package cauchy.bench.race;

import cauchy.bench.Ratio;
import cauchy.bench.compare.Judge;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The speed-ups of some subjects over the first, with intervals that stay valid although they are looked at again and again.
 *
 * <p>A subject is looked at after 3, 5, 7, 10, 14, 20, 28 forks and so on. Look k spends the share 6/((k + 5)(k + 6)) of the error rate, and
 * those shares add up to 1 (alpha spending; Lan and DeMets, 1983). So the chance that any interval ever misses is within the rate, whatever
 * is done about them.
 *
 * <p>A goal may also ask for a precision. Half of the rate is then kept for the look at which an interval is first that narrow. That moment
 * depends on the spread and not on the mean, so it may be sought after every fork (Chow and Robbins, 1965).
 */
public final class Standings {
    private static final int SPENDING = 6;

    /** Where many are ranked, the spread of the others counts as up to so many more forks of each (Smyth, 2004). Three alone tell little. */
    private static final int BORROWED = 6;

    /** For {@code forks}: as many as it takes. */
    public static final int UNTIL_DECIDED = 0;

    /** Says when a subject needs no more forks. */
    public interface Goal {
        /** This is asked at each look. */
        boolean isMet(Standings standings, int lane);

        /** A subject is also done once its interval reaches no further than this factor from its speed-up. */
        default OptionalDouble precision() {
            return OptionalDouble.empty();
        }
    }

    private final List<List<PairedForks.Pair>> pairs = new ArrayList<>();
    private final List<PairedForks> evidence = new ArrayList<>();
    private final double alpha;
    private final int forks;
    private final Goal goal;

    /**
     * With no forks yet.
     *
     * @param lanes the subjects, of which the first is the base
     * @param alpha the chance that any of their intervals misses
     * @param forks how many each gets, in which case there is only one look; or {@link #UNTIL_DECIDED}
     */
    public Standings(int lanes, double alpha, int forks, Goal goal) {
        this.goal = goal;
        this.alpha = alpha / Math.max(1, lanes - 1);
        this.forks = forks;
        for (int lane = 0; lane < lanes; lane++) {
            pairs.add(new ArrayList<>());
            evidence.add(PairedForks.of(List.of()));
        }
    }

    public int lanes() {
        return pairs.size();
    }

    /** Adds the costs in a fork of the base and in one of a lane that took turns with it. */
    public void add(int lane, double base, double own) {
        pairs.get(lane).add(new PairedForks.Pair(base, own));
        evidence.set(lane, PairedForks.of(pairs.get(lane)));
    }

    /** The forks that a lane has run. */
    public int forks(int lane) {
        return pairs.get(lane).size();
    }

    public PairedForks evidence(int lane) {
        return evidence.get(lane);
    }

    /** The forks at a look, counted from 1. They grow by the root of 2. */
    private static int forksAt(int look) {
        return look == 1 ? Judge.LEAST_FORKS : (look % 2 == 0 ? 5 : 7) << (look / 2 - 1);
    }

    /** A race that its budget stops between two looks takes the later one early. */
    private int look(int lane) {
        int look = 1;
        while (forksAt(look) < forks(lane)) {
            look++;
        }
        return look;
    }

    /** Whether a lane is to run another fork. */
    public boolean isOpen(int lane) {
        if (forks != UNTIL_DECIDED) {
            return forks(lane) < forks;
        }
        boolean done = isPrecise(speedup(lane)) || (forks(lane) == forksAt(look(lane)) && goal.isMet(this, lane));
        return !done || evidence(lane).count() < Judge.LEAST_FORKS;
    }

    /** Whether an interval is as narrow as the goal asks, if it asks. */
    public boolean isPrecise(Ratio speedup) {
        return goal.precision().stream().anyMatch(factor -> speedup.high() <= factor * speedup.value());
    }

    /** Above 1 if the lane is faster than the base. */
    public Ratio speedup(int lane) {
        if (forks != UNTIL_DECIDED) {
            return speedup(lane, 1);
        }
        int k = look(lane);
        double share = (double) SPENDING / ((k + SPENDING - 1) * (k + SPENDING));
        if (goal.precision().isEmpty()) {
            return speedup(lane, share);
        }
        Ratio last = speedup(lane, 0.5);
        return isPrecise(last) ? last : speedup(lane, share / 2);
    }

    /** With an interval that spends a share of the error rate. */
    private Ratio speedup(int lane, double share) {
        PairedForks own = evidence(lane);
        if (lane == 0) {
            return new Ratio(1, 1, 1);
        }
        if (own.count() < 2) {
            return Ratio.bare(Math.exp(own.mean()));
        }
        double squares = 0;
        int freedom = 0;
        for (int other = 1; other < lanes(); other++) {
            squares += other == lane ? 0 : evidence(other).squares();
            freedom += other == lane ? 0 : evidence(other).freedom();
        }
        int borrowed = Math.min(BORROWED, freedom);
        double variance =
                (own.squares() + (freedom == 0 ? 0 : borrowed * squares / freedom)) / (own.freedom() + borrowed);

        return Ratio.about(own.mean(), variance / own.count(), own.freedom() + borrowed, alpha * share);
    }
}
