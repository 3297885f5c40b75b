package cauchy.internal.equation.kernel;

import cauchy.internal.equation.Support;
import cauchy.internal.function.Bivariate;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.List;
import java.util.Locale;

/**
 * How a kernel behaves as t comes to x.
 *
 * @param power it grows as the distance to minus this; 0 if it is bounded. An odd part like Cauchy's does not count.
 * @param isUnbounded whether it grows at all, an odd part included
 */
public record Diagonal(double power, boolean isUnbounded) {
    /** It is looked at in these shares of each interval, and at two distances that are these shares of it. */
    private static final double[] PLACES = {0.171875, 0.546875, 0.890625};

    private static final double[] DISTANCES = {0x1p-17, 0x1p-25};

    /** A growth below this power is none, and one above the second cannot be integrated. */
    private static final double LEAST = 0.01;

    private static final double MOST = 0.98;

    /** A value is rounding if it is below this many ulps of a part as large as the reciprocal of the distance. */
    private static final double CANCELLED_ULPS = 64;

    /** Throws IllegalArgumentException if it grows too fast. */
    public static <T extends Real<T>> Diagonal of(
            Bivariate kernel, List<Support<T>> supports, Arithmetic<T> ar, GuardDigits guard) {
        return in(kernel, supports, guard.beyond(ar));
    }

    private static <W extends Real<W>> Diagonal in(
            Bivariate kernel, List<? extends Support<?>> supports, Arithmetic<W> ar) {
        double even = 0;
        double odd = 0;
        double nearer = Math.log(DISTANCES[0] / DISTANCES[1]) / Math.log(2);
        for (Support<?> support : supports) {
            W length = ar.round(support.length());
            for (double share : PLACES) {
                W x = ar.round(support.from().at()).add(length.mul(share));
                RealArray<W> t = ar.array(
                        4, j -> x.add(x.add(length.mul(DISTANCES[j / 2])).sub(x).mul(j % 2 == 0 ? 1 : -1)));
                RealArray<W> k = kernel.row(x, t);
                Magnitude rounding = ar.epsilon()
                        .magnitude()
                        .times(CANCELLED_ULPS)
                        .times(k.size(2)
                                .max(length.mul(DISTANCES[1]).reciprocal().magnitude()));
                even = Math.max(even, growth(k.get(0).add(k.get(1)), k.get(2).add(k.get(3)), rounding) / nearer);
                odd = Math.max(odd, growth(k.get(0).sub(k.get(1)), k.get(2).sub(k.get(3)), rounding) / nearer);
            }
        }
        if (even > MOST || odd > 1 + LEAST) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the kernel grows like 1/|t-x|^%.2f, so its integral does not exist; give a term 1/(t-x)^2 with --finite-part",
                    even > MOST ? even : odd));
        }
        return new Diagonal(even > LEAST ? even : 0, Math.max(even, odd) > LEAST);
    }

    private static double growth(Real<?> far, Real<?> near, Magnitude rounding) {
        return near.magnitude().exceeds(rounding) && near.isFinite() && !far.isZero()
                ? near.magnitude().over(far.magnitude()).log2()
                : 0;
    }
}
