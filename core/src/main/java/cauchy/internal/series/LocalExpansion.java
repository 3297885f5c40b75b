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

    /** The series on a circle small enough to hold no singularity but a pole of at most this order at its centre. */
    private static <T extends Real<T>> LaurentSeries<T> isolate(
            Sampler<T> f, Complex<T> at, T firstRadius, int poleOrder, int highest) {
        T radius = firstRadius;
        int points = Fft.fastLength(Math.max(32, 2 * (poleOrder + highest + 8)));
        Magnitude before = Magnitude.INFINITE;
        for (int attempt = 0, surges = 0; attempt < SHRINKINGS && surges < 2; attempt++, radius = radius.div(2)) {
            try {
                LaurentSeries<T> first = LaurentSeries.of(f, at, radius, points);
                // A circle may pass close to another pole once. Only an essential singularity outgrows a pole again and
                // again.
                Magnitude largest = first.largestSample().magnitude();
                surges = largest.exceeds(before.times(Math.scalb(SURGE, poleOrder))) ? surges + 1 : 0;
                before = largest;
                for (LaurentSeries<T> series = first; surges == 0; series = series.doubled()) {
                    // The powers below the pole's must vanish. They also receive the aliases of the highest powers.
                    if (series.largest(-poleOrder - 8, -poleOrder - 1).atMost(series.noise())
                            && series.noise().atMost(series.largestSample().mul(MOST_NOISE))) {
                        if (poleOrder == 0 || !surgesWithin(series, poleOrder)) {
                            return series;
                        }
                        surges = 2;
                    }
                    if (series.size() >= POINTS_PER_DIGIT * f.arithmetic().digits() / 2) {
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
                + NumberText.of(at));
    }
}
