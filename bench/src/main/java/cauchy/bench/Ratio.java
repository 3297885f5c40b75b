package cauchy.bench;

import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The ratio of two geometric means, with its confidence interval.
 *
 * <p>Iterations within a fork share one compilation and one memory layout, so they are not independent: the fork is the
 * unit of evidence. The interval is Welch's, on the logarithms of the fork means. It is NaN unless each side has two forks.
 */
public record Ratio(double value, double low, double high) {
    /** A ratio that has no interval. */
    public static Ratio bare(double value) {
        return new Ratio(value, Double.NaN, Double.NaN);
    }

    /** The ratio of the first to the second, with an interval that misses the truth with probability alpha. */
    public static Ratio of(double[] numerators, double[] denominators, double alpha) {
        double[] a = DoubleStream.of(numerators).map(Math::log).toArray();
        double[] b = DoubleStream.of(denominators).map(Math::log).toArray();
        double log = StatUtils.mean(a) - StatUtils.mean(b);
        if (a.length < 2 || b.length < 2) {
            return bare(Math.exp(log));
        }
        double u = StatUtils.variance(a) / a.length;
        double v = StatUtils.variance(b) / b.length;
        double freedom = (u + v) * (u + v) / (u * u / (a.length - 1) + v * v / (b.length - 1));
        return about(log, u + v, freedom, alpha);
    }

    /** Student's interval about a logarithm whose variance was estimated with so many degrees of freedom. */
    public static Ratio about(double log, double variance, double freedom, double alpha) {
        double margin = variance > 0
                ? new TDistribution(null, freedom).inverseCumulativeProbability(1 - alpha / 2) * Math.sqrt(variance)
                : 0;
        return new Ratio(Math.exp(log), Math.exp(log - margin), Math.exp(log + margin));
    }
}
