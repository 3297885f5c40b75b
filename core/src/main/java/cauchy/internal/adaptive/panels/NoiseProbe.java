package cauchy.internal.adaptive.panels;

import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

    /** At the first step, differences below this share of f may be f itself. Double cannot show so little, but a wider arithmetic can. */
    private static final double SMOOTH_SHARE = 1e-17;

    /** The step is then shrunk by this factor, and the share with it, until the differences stand above the share. */
    private static final double SHRINKING = 1e-3;

    private NoiseProbe() {}

    private static double[] weights(int first) {
        double[] w = dividedDifference(first);
        double norm = norm(w);
        return Arrays.stream(w).map(one -> one / norm).toArray();
    }

    private static double norm(double[] w) {
        return Math.sqrt(Arrays.stream(w).map(one -> one * one).sum());
    }

    private static double[] dividedDifference(int first) {
        double[] w = new double[ORDER + 1];
        Arrays.setAll(
                w,
                i -> 1
                        / IntStream.rangeClosed(0, ORDER)
                                .filter(j -> j != i)
                                .mapToDouble(j -> OFFSETS[first + i] - OFFSETS[first + j])
                                .reduce(1, (a, b) -> a * b));
        return w;
    }

    /** A bound on the noise in a cluster that starts at x. The step may be negative. */
    static <T extends Real<T>> Magnitude at(Sampling<T> f, double x, double step) {
        if (!f.isPrecise()) {
            return Magnitude.of(inDouble(f::roughly, x, step));
        }
        // Double would show only its own rounding.
        Arithmetic<T> ar = f.route().ar();
        T h = ar.of(step);
        for (Magnitude share = Magnitude.of(SMOOTH_SHARE); ; share = share.times(Math.pow(SHRINKING, ORDER))) {
            ComplexArray<T> values = cluster(f, x, h);
            Magnitude noise = noise(values);
            if (noise.isZero()
                    || noise.exceeds(values.largest().times(share))
                    || share.atMost(ar.epsilon().magnitude())) {
                return noise;
            }
            h = h.mul(SHRINKING);
        }
    }

    private static <T extends Real<T>> ComplexArray<T> cluster(Sampling<T> f, double x, T step) {
        return f.at(f.route()
                        .ar()
                        .array(OFFSETS.length, i -> step.mul(OFFSETS[i]).add(x)))
                .values();
    }

    /** By Newton's table, since weights in double would not cancel f to its own precision. */
    private static <T extends Real<T>> Magnitude noise(ComplexArray<T> values) {
        Arithmetic<T> ar = values.arithmetic();
        List<Complex<T>> table = new ArrayList<>(
                IntStream.range(0, OFFSETS.length).mapToObj(values::get).toList());
        for (int k = 1; k <= ORDER; k++) {
            for (int i = 0; i + k < OFFSETS.length; i++) {
                table.set(
                        i,
                        table.get(i + 1)
                                .sub(table.get(i))
                                .div(Complex.of(ar.of(OFFSETS[i + k]).sub(OFFSETS[i]))));
            }
        }
        Magnitude largest = Magnitude.ZERO;
        for (int first = 0; first < WEIGHTS.length; first++) {
            largest = largest.max(table.get(first).magnitude().times(1 / norm(dividedDifference(first))));
        }
        return largest.isFinite() ? largest.times(MARGIN) : Magnitude.ZERO;
    }

    static double inDouble(DoubleUnaryOperator f, double x, double step) {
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
