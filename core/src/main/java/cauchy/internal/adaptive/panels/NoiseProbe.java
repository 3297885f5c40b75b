package cauchy.internal.adaptive.panels;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Measures the noise of a lambda by high differences of a few values that lie very close together, as More and Wild (2011) do. What is
 * rough on that scale could never be resolved, and is taken for rounding. A fine ripple or a staircase is smooth on it.
 */
final class NoiseProbe {
    /** Uneven, so that the roundings do not repeat. The mean step is 1. */
    private static final double[] OFFSETS = {0, 0.83, 2.11, 2.97, 4.19, 4.91, 6.07, 7.23, 7.89, 9.13, 9.79, 11};

    private static final int ORDER = 6;

    /** The largest of a few differences may be this far below the largest error. */
    private static final double MARGIN = 4;

    /** The weights of each divided difference, scaled so that it is as large as independent errors are. */
    private static final double[][] WEIGHTS = IntStream.range(0, OFFSETS.length - ORDER)
            .mapToObj(NoiseProbe::weights)
            .toArray(double[][]::new);

    private NoiseProbe() {}

    private static double[] weights(int first) {
        double[] w = new double[ORDER + 1];
        Arrays.setAll(
                w,
                i -> 1
                        / IntStream.rangeClosed(0, ORDER)
                                .filter(j -> j != i)
                                .mapToDouble(j -> OFFSETS[first + i] - OFFSETS[first + j])
                                .reduce(1, (a, b) -> a * b));
        double norm = Math.sqrt(Arrays.stream(w).map(one -> one * one).sum());
        return Arrays.stream(w).map(one -> one / norm).toArray();
    }

    /** A bound on the noise in a cluster that starts at x. The step may be negative. */
    static double at(DoubleUnaryOperator f, double x, double step) {
        double[] y = new double[OFFSETS.length];
        Arrays.setAll(y, i -> f.applyAsDouble(x + OFFSETS[i] * step));
        double largest = 0;
        for (int first = 0; first < WEIGHTS.length; first++) {
            double sum = 0;
            for (int i = 1; i <= ORDER; i++) {
                sum += WEIGHTS[first][i] * (y[first + i] - y[first]);
            }
            largest = Math.max(largest, Math.abs(sum));
        }
        return Double.isFinite(largest) ? MARGIN * largest : 0;
    }
}
