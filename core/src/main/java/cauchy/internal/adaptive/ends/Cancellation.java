package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import org.jspecify.annotations.Nullable;

/**
 * A lambda that cancels to exactly zero on the way to an end, as log(1 + 1/x^2) does beyond 1e8. Before that it is a staircase, so
 * its slope over a very short step is not that from rung to rung. A function that is simply cut off has no such sign.
 *
 * @param distance that of the last rung that is not zero, where the rounding may be as large as the value
 * @param size the size of that rung, as {@link Bits}
 * @param power the power of the distance that the rounding of the rungs follows
 * @param lost a bound on the integral beyond it, had the lambda kept its digits
 */
record Cancellation(Magnitude distance, double size, double power, Magnitude lost) {
    /** The first rung must have had this many bits. A coarser staircase is meant. */
    private static final double LEAST_BITS = 16;

    /** A rung that falls faster than this power of the distance is on its way to underflow. */
    private static final double MOST_RATE = 6;

    /** The short step, in ulps of the distance, and the least change of the logarithmic slope over it. */
    private static final double STEP_ULPS = 0x1p20;

    private static final double LEAST_CHANGE = 0.5;

    /** The one that some rungs of a lambda show, or null. */
    static <T extends Real<T>> @Nullable Cancellation of(
            Approach<T> approach, RealArray<T> distances, Terms<T> terms, double[] sizes) {
        int count = 0;
        while (count < sizes.length && Double.isFinite(sizes[count]) && sizes[count] > Ladder.FAINT_BITS) {
            count++;
        }
        int last = count - 1;
        if (last < 2
                || last + 1 == sizes.length
                || sizes[last + 1] != Bits.OF_ZERO
                || !approach.setting().route.isReal()) {
            return null;
        }
        double slope = slope(distances, sizes, last - 1);
        double rate = approach.isOutwards() ? -slope : slope;
        boolean steady = (last == 2 || Math.abs(slope - slope(distances, sizes, last - 2)) < LEAST_CHANGE / 2)
                && Math.abs(slope - slope(distances, sizes, last)) < 2 * LEAST_CHANGE;
        if (!(steady && rate > 0 && rate < MOST_RATE)) {
            return null;
        }
        T step = distances.arithmetic().epsilon().mul(STEP_ULPS);
        // The rung itself is a round number, which may lie on the very edge of a stair.
        RealArray<T> pair = distances
                .arithmetic()
                .array(2, j -> distances.get(last - 1).mul(step.mul(j + 1.0).add(1)));
        Terms<T> near = approach.terms(pair, Sharpening.Use.RATIOS, Bits.OF_ZERO);
        double local = near.values()
                .get(1)
                .abs()
                .div(near.values().get(0).abs())
                .sub(1)
                .div(step)
                .doubleValue();
        double change = Math.abs(local - slope);
        return change > LEAST_CHANGE
                        && change * Math.abs(Bits.of(distances.size(last).over(distances.size(0)))) > LEAST_BITS
                        && approach.ulp().atMost(distances.size(last).times(step.magnitude()))
                ? new Cancellation(
                        distances.size(last),
                        sizes[last],
                        local,
                        Magnitude.ofLog2(sizes[last]).times(2 / Math.min(1, rate)))
                : null;
    }

    /** The power of the distance from the rung before one to that one. */
    private static double slope(RealArray<?> distances, double[] sizes, int k) {
        return (sizes[k] - sizes[k - 1]) / Bits.of(distances.size(k).over(distances.size(k - 1)));
    }

    /** The rounding of the rung at some distance. */
    double errorBits(Magnitude at) {
        return size + power * Bits.of(at.over(distance));
    }
}
