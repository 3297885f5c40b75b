package cauchy.bench.race;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The forks of one subject, each beside the fork of the base that it took turns with. The evidence is the logarithm of each pair's ratio.
 *
 * @param logs of the speed-ups over the base, in the pairs that are kept
 * @param slowBase the factor by which the base was slow, in each pair that was set aside for that
 * @param slowOwn the same for the subject
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record PairedForks(double[] logs, List<Double> slowBase, List<Double> slowOwn) {
    /** A pair is odd if it is this far from the median of the pairs, in logarithms, and so many times their median distance from it. */
    private static final double LEAST_GAP = Math.log(1.3);

    private static final double DEVIATIONS = 8;

    /** The costs in two forks that took turns. */
    record Pair(double base, double own) {
        double log() {
            return Math.log(base / own);
        }
    }

    /**
     * Sets aside the odd pairs, if they are at most a third. The fork that one is blamed on must itself be slow among its like. Otherwise two
     * slow forks in three would pass for the rule, and the sound pair for the exception.
     */
    static PairedForks of(List<Pair> pairs) {
        double centre = median(pairs, Pair::log);
        double gap = Math.max(LEAST_GAP, DEVIATIONS * median(pairs, pair -> Math.abs(pair.log() - centre)));
        double base = median(pairs, Pair::base);
        double own = median(pairs, Pair::own);
        List<Pair> kept = new ArrayList<>();
        List<Double> slowBase = new ArrayList<>();
        List<Double> slowOwn = new ArrayList<>();
        for (Pair pair : pairs) {
            double excess = Math.abs(pair.log() - centre);
            boolean blamesBase = pair.log() > centre;
            if (excess > gap && Math.log(blamesBase ? pair.base / base : pair.own / own) > excess / 2) {
                (blamesBase ? slowBase : slowOwn).add(Math.exp(excess));
            } else {
                kept.add(pair);
            }
        }
        return 3 * kept.size() < 2 * pairs.size()
                ? new PairedForks(pairs.stream().mapToDouble(Pair::log).toArray(), List.of(), List.of())
                : new PairedForks(kept.stream().mapToDouble(Pair::log).toArray(), slowBase, slowOwn);
    }

    private static double median(List<Pair> pairs, ToDoubleFunction<Pair> value) {
        return StatUtils.percentile(pairs.stream().mapToDouble(value).toArray(), 50);
    }

    public int count() {
        return logs.length;
    }

    double mean() {
        return StatUtils.mean(logs);
    }

    int freedom() {
        return Math.max(0, logs.length - 1);
    }

    /** The sum of the squares about the mean. */
    double squares() {
        return freedom() == 0 ? 0 : freedom() * StatUtils.variance(logs);
    }
}
