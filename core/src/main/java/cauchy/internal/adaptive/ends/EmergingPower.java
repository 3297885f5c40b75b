package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;

/**
 * Looks at the end of a {@link Ladder} for a slower power that is only beginning to show, by Prony's method. Five evenly spaced values of
 * a sum of two exponentials in s obey
 *
 * <pre>g[j + 2] = p g[j + 1] - q g[j],  q = D[j + 1] / D[j],  D[j] = g[j] g[j + 2] - g[j + 1]^2</pre>
 *
 * <p>and the roots of z^2 - p z + q are the factors by which the two fall in a step. Complex roots belong to a wave in s.
 */
final class EmergingPower {
    private static final int VALUES = 5;

    /** A D has the rounding of four values. */
    private static final double PRODUCT_ULPS = 4;

    /** Rounding x, or the place of the singularity, looks like a power that is slower by 1. So only differences below this count. */
    private static final double MOST_DIFFERENCE = 0.85;

    /** The two values of q must agree to within this share, their rounding included, or there are not two exponentials. */
    private static final double AGREEMENT = 0.02;

    /** A wave that turns by less than this many radians while it falls by a factor e is a power with logarithms. */
    private static final double LEAST_TURN = 0.25;

    private static final double MARGIN = 2;

    private EmergingPower() {}

    /** What such a power may add beyond the last rung: zero if there is none, and infinite if it may not be integrable. */
    static <T extends Real<T>> Magnitude beyond(Ladder<T> ladder) {
        int last = ladder.count - 1;
        if (last + 1 < VALUES || !ladder.values.isReal() || !ladder.matters(last)) {
            return Magnitude.ZERO;
        }
        RealArray<T> offsets = ladder.terms.samples().u();
        double bits = Math.rint(Bits.of(offsets.size(last - VALUES + 1).over(offsets.size(last))) / VALUES);
        T nearest = offsets.get(last).abs();
        RealArray<T> distances = offsets.arithmetic()
                .array(VALUES, j -> nearest.mul(offsets.arithmetic().of(Magnitude.ofLog2(bits * (VALUES - 1 - j)))));
        Magnitude size = ladder.values.size(last);
        double[] g = ladder.approach
                .terms(distances, Sharpening.Use.RATIOS, Bits.OF_ZERO)
                .values()
                .outline(size.unit());
        double share = share(
                g,
                Math.abs(bits) * Math.log(2),
                Math.max(0x1p-52, ladder.error(last).over(size).doubleValue()));
        return share > 0 ? size.times(MARGIN * share / Math.abs(g[VALUES - 1])) : Magnitude.ZERO;
    }

    /**
     * The integral of the slower term beyond the last value, if the values' own decay does not account for it.
     *
     * @param step their spacing in s
     * @param rounding their relative error
     */
    static double share(double[] g, double step, double rounding) {
        double middle = g[1] * g[3] - g[2] * g[2];
        double late = g[2] * g[4] - g[3] * g[3];
        double q = late / middle;
        double doubt = Math.abs(middle / (g[0] * g[2] - g[1] * g[1]) / q - 1)
                + PRODUCT_ULPS * rounding * g[3] * g[3] / Math.abs(late);
        if (!(doubt < AGREEMENT && q > 0)) {
            return 0;
        }
        double half = (g[4] + q * g[2]) / (2 * g[3]);
        double gap = Math.sqrt(Math.abs(half * half - q));
        boolean wave = half * half < q;
        double slow = wave ? Math.sqrt(q) : half + gap;
        double rate = -(Math.log(slow) + MARGIN * doubt) / step;
        double own = Math.log(g[3] / g[4]) / step;
        double amplitude;
        if (wave) {
            amplitude = Math.atan2(gap, half) > LEAST_TURN * Math.abs(rate) * step
                    ? Math.hypot(g[4], (q * g[3] - half * g[4]) / gap)
                    : 0;
        } else {
            boolean shift = Math.log(slow * slow / q) > MOST_DIFFERENCE * step;
            boolean established = own > rate / 2 && own < 2 * rate;
            amplitude = shift || established ? 0 : Math.abs((g[4] * slow - q * g[3]) / (2 * gap));
        }
        return amplitude > 0 && rate <= Asymptote.LEAST_RATE ? Double.POSITIVE_INFINITY : amplitude / rate;
    }
}
