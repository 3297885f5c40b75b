package cauchy.internal.series;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.series.fft.Fft;
import cauchy.internal.support.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The expansion of a function about a point: its Taylor coefficients, or its principal part at a pole. */
public final class LocalExpansion {
    /** Each failure to converge halves the circle, this many times at most. */
    private static final int SHRINKINGS = 40;

    /** A circle gets this many points a digit, which resolves a singularity a fifth of the radius outside it. */
    private static final int POINTS_PER_DIGIT = 32;

    /** On a circle of half the radius, f may be so many times larger than a pole would make it. */
    private static final double SURGE = 16;

    private static final int PROBES = 6;

    /** A circle so small that rounding its points makes more noise than this share shows nothing. */
    private static final double MOST_NOISE = 1e-5;

    /** What is no pole fades as the circle shrinks. It is known by doing so over this many circles, and is then within this factor of its trend. */
    private static final int FADING_CIRCLES = 3;

    private static final double TREND = 4;

    private LocalExpansion() {}

    /**
     * The Taylor coefficients up to an order. They are exact for a formula. Otherwise they come from Cauchy's integral, and
     * the k-th has an absolute error of about epsilon max|f| / radius^k.
     *
     * @param radius the circle to try first; the larger the better, while f is analytic inside it
     */
    public static <T extends Real<T>> TaylorSeries<T> taylor(Sampler<T> f, Complex<T> at, int order, T radius) {
        return TaylorSeries.of(f, at, order).orElseGet(() -> {
            LaurentSeries<T> series = isolate(f, at, radius, 0, order);
            return new TaylorSeries<>(IntStream.rangeClosed(0, order)
                    .mapToObj(series::coefficient)
                    .toList());
        });
    }

    /** The first derivative: the user's own, if there is one. */
    public static <T extends Real<T>> Complex<T> slope(Sampler<T> f, Complex<T> at, T radius) {
        return f.givenSlope(at).orElseGet(() -> taylor(f, at, 1, radius).get(1));
    }

    /** The coefficients of (z - at)^-1, (z - at)^-2 and so on, as far as they stand above the noise. */
    public static <T extends Real<T>> List<Complex<T>> principalPart(Sampler<T> f, Complex<T> at, T radius) {
        int order = Limits.POLE_ORDER.most();
        LaurentSeries<T> series = isolate(f, at, radius, order, 0);
        while (order > 0 && series.scaled(-order).norm1().atMost(series.noise())) {
            order--;
        }
        return IntStream.rangeClosed(1, order)
                .mapToObj(v -> series.coefficient(-v))
                .toList();
    }

    /** Far negative powers alias to positive ones and pass for a regular part, but a few values nearer in give them away. */
    private static <T extends Real<T>> boolean surgesWithin(LaurentSeries<T> series, int poleOrder) {
        Arithmetic<T> ar = series.f().arithmetic();
        ComplexArray<T> inner = ar.complexArray(
                PROBES,
                j -> series.centre()
                        .add(Complex.cis(ar.of(j)).scale(series.radius().div(2))));
        return series.f()
                .sample(inner)
                .largest(0, PROBES)
                .exceeds(series.largestSample().magnitude().times(Math.scalb(SURGE, poleOrder)));
    }

    /**
     * Whether the powers that a pole lacks have only sunk below the noise, as those of a branch point do beside a larger term. Those
     * of a singularity elsewhere end all at once, when the circle leaves it outside.
     *
     * @param defects their sizes on the earlier circles, and the noise on this one, as shares of the largest sample
     */
    private static boolean hasFaded(List<Magnitude> defects, Magnitude noise) {
        int count = defects.size();
        if (count < FADING_CIRCLES) {
            return false;
        }
        Magnitude slowest = IntStream.range(count - FADING_CIRCLES + 1, count)
                .mapToObj(k -> defects.get(k).over(defects.get(k - 1)))
                .reduce(Magnitude.ZERO, Magnitude::max);
        return slowest.atMost(Magnitude.ONE)
                && defects.get(count - 1).times(slowest).atMost(noise.times(TREND));
    }

    /** The series on a circle small enough to hold no singularity but a pole of at most this order at its centre. */
    private static <T extends Real<T>> LaurentSeries<T> isolate(
            Sampler<T> f, Complex<T> at, T firstRadius, int poleOrder, int highest) {
        T radius = firstRadius;
        int points = Fft.fastLength(Math.max(32, 2 * (poleOrder + highest + 8)));
        Magnitude before = Magnitude.INFINITE;
        List<Magnitude> defects = new ArrayList<>();
        boolean overflows = true;
        for (int attempt = 0, surges = 0; attempt < SHRINKINGS && surges < 2; attempt++, radius = radius.div(2)) {
            try {
                LaurentSeries<T> first = LaurentSeries.of(f, at, radius, points);
                overflows = false;
                // A circle may pass close to another pole once. Only an essential singularity outgrows a pole again and
                // again.
                Magnitude largest = first.largestSample().magnitude();
                surges = largest.exceeds(before.times(Math.scalb(SURGE, poleOrder))) ? surges + 1 : 0;
                before = largest;
                for (LaurentSeries<T> series = first; surges == 0; series = series.doubled()) {
                    // The powers below the pole's must vanish. They also receive the aliases of the highest powers.
                    T defect = series.largest(-poleOrder - 8, -poleOrder - 1);
                    if (defect.atMost(series.noise())
                            && series.noise().atMost(series.largestSample().mul(MOST_NOISE))) {
                        if (poleOrder == 0
                                || !(hasFaded(
                                                defects,
                                                series.noise().magnitude().over(largest))
                                        || surgesWithin(series, poleOrder))) {
                            return series;
                        }
                        surges = 2;
                    }
                    if (series.size() >= POINTS_PER_DIGIT * f.arithmetic().digits() / 2) {
                        defects.add(defect.magnitude().over(largest));
                        break;
                    }
                }
            } catch (NotFiniteException e) {
                if (attempt == SHRINKINGS - 1 && e.wasNaN()) {
                    throw e;
                }
                surges += surges;
            }
        }
        throw new IllegalArgumentException("the function "
                + (poleOrder == 0
                        ? "is not analytic at "
                        : "has a singularity that is not a pole of order up to " + poleOrder + " at ")
                + NumberText.of(at)
                + (overflows ? ", or is too large there for this arithmetic" : ""));
    }
}
