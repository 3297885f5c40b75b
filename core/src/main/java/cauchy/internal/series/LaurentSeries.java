package cauchy.internal.series;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.series.fft.Fft;
import cauchy.internal.series.fft.UnitRoots;
import cauchy.internal.support.Limits;
import java.util.stream.IntStream;

/**
 * The Laurent series of a function on a circle, from M equally spaced samples (Homentcovschi, 1978, section 2).
 *
 * <p>The scaled coefficient A(k) multiplies ((z - centre)/radius)^k. It has period M in k, so any M consecutive powers can
 * be kept, and the series is exact for a function that has no others.
 */
public record LaurentSeries<T extends Real<T>>(
        Sampler<T> f, Complex<T> centre, T radius, ComplexArray<T> scaled, T largestSample) {
    /** The ulps of the largest sample below which a coefficient is noise. */
    private static final int NOISE_ULPS = 8;

    /** Samples f at M points. Throws {@link NotFiniteException}. */
    public static <T extends Real<T>> LaurentSeries<T> of(Sampler<T> f, Complex<T> centre, T radius, int points) {
        ComplexArray<T> samples =
                sample(f, centre, radius, UnitRoots.of(f.arithmetic(), Limits.TRANSFORM.check(points), points));
        T largest = samples.maxAbs();
        return new LaurentSeries<>(f, centre, radius, transform(samples), largest);
    }

    /** The series from 2M points, of which only the M new ones are sampled: equation (2.11). */
    public LaurentSeries<T> doubled() {
        Arithmetic<T> ar = f.arithmetic();
        int m = size();
        ComplexArray<T> roots = UnitRoots.of(ar, Limits.TRANSFORM.check(2L * m), 2 * m);
        ComplexArray<T> between = ar.complexArray(m, false);
        between.eachPart(roots, (to, from) -> to.gather(from, 1, 2));
        ComplexArray<T> samples = sample(f, centre, radius, between);
        T largest = largestSample.max(samples.maxAbs());
        ComplexArray<T> fresh = transform(samples);
        roots.im().scale(ar.of(-1));
        fresh.mul(fresh, roots.slice(0, m));
        ComplexArray<T> all = ar.complexArray(2 * m, false);
        all.slice(0, m).add(scaled, fresh);
        all.slice(m, m).sub(scaled, fresh);
        all.affine(all, ar.complex(0.5, 0), ar.complex(0, 0));
        return new LaurentSeries<>(f, centre, radius, all, largest);
    }

    private static <T extends Real<T>> ComplexArray<T> sample(
            Sampler<T> f, Complex<T> centre, T radius, ComplexArray<T> directions) {
        directions.affine(directions, Complex.of(radius), centre);
        return f.sampleFinite(directions);
    }

    private static <T extends Real<T>> ComplexArray<T> transform(ComplexArray<T> samples) {
        Arithmetic<T> ar = samples.arithmetic();
        ComplexArray<T> sums =
                Fft.of(ar, samples.length()).transform(samples, ar.complexArray(samples.length(), false));
        sums.affine(sums, Complex.of(ar.ratio(1, samples.length())), ar.complex(0, 0));
        return sums;
    }

    public int size() {
        return scaled.length();
    }

    /** A(k). */
    public Complex<T> scaled(int k) {
        return scaled.get(Math.floorMod(k, size()));
    }

    /** The coefficient of (z - centre)^k. */
    public Complex<T> coefficient(int k) {
        return scaled(k).scale(radius.pow(-k));
    }

    /** The size below which a scaled coefficient is only rounding, in the samples or in their positions. */
    public T noise() {
        return largestSample
                .mul(f.arithmetic().epsilon())
                .mul(NOISE_ULPS)
                .mul(centre.norm1().div(radius).add(1));
    }

    /** The largest |A(k)| for k from first to last. */
    public T largest(int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(k -> scaled(k).norm1())
                .reduce(radius.constant(0), Real::max);
    }

    /**
     * Equation (2.15): a primitive at centre + radius exp(i angle), from the powers {@code lowest} and up. The angle is
     * continuous, so a full turn adds 2 pi i times the residue.
     */
    public Complex<T> primitive(T angle, int lowest) {
        Complex<T> turn = Complex.cis(angle);
        Complex<T> sum = turn.constant(0);
        for (int k = lowest + size() - 1; k >= lowest; k--) {
            sum = k == -1 ? sum.mul(turn) : sum.mul(turn).add(scaled(k).div(k + 1.0));
        }
        sum = sum.mul(Complex.cis(angle.mul(lowest + 1.0)));
        return (lowest <= -1 ? sum.add(scaled(-1).timesI().scale(angle)) : sum).scale(radius);
    }

    /**
     * What is known of a function in an annulus about the circle, and the bounds that follow.
     *
     * @param innerRatio the inner radius over the circle's
     * @param innerMax the largest |f| on the inner rim
     * @param outerRatio the circle's radius over the outer one
     * @param outerMax the largest |f| on the outer rim
     */
    public record Annulus<T extends Real<T>>(T innerRatio, T innerMax, T outerRatio, T outerMax) {
        public Annulus {
            if (!(innerRatio.lessThan(1) && outerRatio.lessThan(1))
                    || innerRatio.signum() < 0
                    || outerRatio.signum() < 0) {
                throw new IllegalArgumentException("the circle must lie strictly inside the annulus");
            }
        }

        /** Equation (2.12): the error of A(k) from M points. */
        public T coefficientError(int k, int points) {
            return outerMax.mul(outerRatio.pow(points + k))
                    .div(outerRatio.pow(points).neg().add(1))
                    .add(innerMax.mul(innerRatio.pow(points - k))
                            .div(innerRatio.pow(points).neg().add(1)));
        }

        /** Equation (2.14): the error on the circle with the powers from 1 - n to m - 1. Times an arc's length, it bounds the integral's. */
        public T seriesError(int n, int m) {
            return innerMax.mul(innerRatio.pow(n))
                    .div(innerRatio.neg().add(1))
                    .add(outerMax.mul(outerRatio.pow(m)).div(outerRatio.neg().add(1)))
                    .mul(2);
        }
    }
}
