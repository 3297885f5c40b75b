package cauchy.bench;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What the forks of one cell measured.
 *
 * @param way how a native peer was called, or empty
 * @param forks the mean microseconds an operation in each fork
 * @param bytes the bytes allocated by an operation, or NaN
 * @param warm whether the iterations had stopped drifting in most forks
 */
public record Timing(Cell cell, String way, List<Double> forks, double bytes, boolean warm) {
    /** Iterations drift if the later half is this much faster than the earlier, and none of the later is slower than any earlier one. */
    private static final double DRIFT = 1.15;

    static final double ALPHA = 0.05;

    /** Whether a fork's times an operation, in order, are still falling. */
    public static boolean drifts(double[] times) {
        int half = times.length / 2;
        int later = times.length - half;
        return half > 0
                && StatUtils.mean(times, 0, half) > DRIFT * StatUtils.mean(times, later, half)
                && StatUtils.max(times, later, half) < StatUtils.min(times, 0, half);
    }
    /** The geometric mean of the forks. */
    public double microseconds() {
        return StatUtils.geometricMean(means());
    }

    /** How many times faster this is than another, with a 95% interval. */
    public Ratio speedupOver(Timing other) {
        return Ratio.of(other.means(), means(), ALPHA);
    }

    double[] means() {
        return forks.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
