package cauchy.bench;

import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What the forks of one cell measured.
 *
 * @param forks the mean microseconds an operation in each fork
 * @param bytes the bytes allocated by an operation, or NaN
 */
public record Timing(Cell cell, List<Double> forks, double bytes) {
    /** The geometric mean of the forks. */
    public double microseconds() {
        return StatUtils.geometricMean(means());
    }

    /** How many times faster this is than another, with a 95% interval. */
    public Ratio speedupOver(Timing other) {
        return Ratio.of(other.means(), means(), 0.05);
    }

    private double[] means() {
        return forks.stream().mapToDouble(Double::doubleValue).toArray();
    }
}
