package cauchy.internal.adaptive.panels;

import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;

/** Where on a panel the function is that its fit has not resolved. It only guides the next split, so a wrong answer costs only time. */
final class Roughness {
    /** No one place stands out. */
    static final int EVERYWHERE = -1;

    /** A sample is rough if its sixth difference is above this share of the largest. */
    private static final double ROUGH_SHARE = 1.0 / 8;

    /** Samples of a wave that is not resolved turn at over half of the points, unless a trend hides that. */
    private static final double WAVY_SHARE = 0.25;

    /** The coefficients of one parity count for nothing if they are below this share of the others. */
    private static final double VANISHING = 1.0 / 4;

    /** A tail below this share of the samples is lost in the doubles that the differences are taken in. */
    private static final double VISIBLE = 1e-16;

    /** Splitting lowers the rounding error of a panel if f is this much larger somewhere than in an outer third. */
    private static final double UNEVEN = 32;

    private Roughness() {}

    static boolean isUneven(Fit<?> fit) {
        int third = fit.degree() / 3;
        ComplexArray<?> samples = fit.samples();
        Magnitude least = samples.largest(0, third).min(samples.largest(fit.degree() + 1 - third, third));
        return fit.size().exceeds(least.times(UNEVEN));
    }

    private static double[] outline(ComplexArray<?> values) {
        return values.outline(values.largest().unit());
    }

    /**
     * Whether the trouble is at the start, and whether at the end. A singularity at t = 1 gives all the late coefficients one sign, and one at -1
     * makes them alternate. That shows however weak it is beside the rest of f.
     */
    static boolean[] atEnds(Fit<?> fit) {
        int n = fit.degree() - (fit.gap() == Fit.NO_GAP ? 0 : 1);
        int from = 5 * fit.degree() / 8;
        double[] c = outline(fit.series().slice(from, n + 1 - from));
        double[] sums = new double[2];
        boolean[] mixed = new boolean[2];
        double[] sizes = new double[2];
        for (int k = 0; k < c.length; k++) {
            sums[k % 2] += c[k];
            sizes[k % 2] += Math.abs(c[k]);
            mixed[k % 2] |= k >= 2 && (c[k] > 0) != (c[k - 2] > 0);
        }
        for (int parity = 0; parity < 2; parity++) {
            if (mixed[parity] && sizes[parity] > VANISHING * sizes[1 - parity]) {
                return new boolean[2];
            }
        }
        double start = Math.abs(sums[0] - sums[1]);
        double end = Math.abs(sums[0] + sums[1]);
        return new boolean[] {start > end / 2, end > start / 2};
    }

    /** Whether the samples turn as often as those of a wave that the grid is too coarse for, whatever its envelope. */
    static boolean isWavy(Fit<?> fit) {
        double[] f = new double[fit.degree() + 1];
        fit.samples().re().toDoubles(f, fit.isUsable() ? fit.size().unit() : 0);
        int turns = 0;
        for (int j = 1; j + 1 < f.length; j++) {
            turns += (f[j] > f[j - 1] && f[j] > f[j + 1]) || (f[j] < f[j - 1] && f[j] < f[j + 1]) ? 1 : 0;
        }
        return turns >= WAVY_SHARE * f.length;
    }

    /** The index of the sample about which the roughness gathers, by the sixth differences of the samples in angle. */
    static int spot(Fit<?> fit) {
        if (fit.gap() != Fit.NO_GAP) {
            return fit.gap();
        }
        double[] f = outline(fit.samples());
        int n = f.length - 1;
        double[] rough = new double[n + 1];
        int spot = 0;
        double largest = 0;
        for (int j = 0; j <= n; j++) {
            rough[j] = Math.abs(
                    j < 3 || j > n - 3
                            ? 20 * f[j] - 15 * pair(f, j, 1) + 6 * pair(f, j, 2) - pair(f, j, 3)
                            : 20 * f[j]
                                    - 15 * (f[j - 1] + f[j + 1])
                                    + 6 * (f[j - 2] + f[j + 2])
                                    - (f[j - 3] + f[j + 3]));
            if (rough[j] > largest) {
                largest = rough[j];
                spot = j;
            }
        }
        int count = 0;
        for (double one : rough) {
            count += one > ROUGH_SHARE * largest ? 1 : 0;
        }
        return count <= n / 4 + 2 && fit.tail().last().exceeds(fit.size().times(VISIBLE)) ? spot : EVERYWHERE;
    }

    /** The samples so far to each side, mirrored at the ends as the cosine is. */
    private static double pair(double[] f, int j, int distance) {
        int n = f.length - 1;
        return f[Math.abs(j - distance)] + f[n - Math.abs(n - j - distance)];
    }
}
