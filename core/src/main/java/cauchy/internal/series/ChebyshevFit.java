package cauchy.internal.series;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A function's samples at the n + 1 Chebyshev points of a segment, their interpolant, and how far to trust it. */
public final class ChebyshevFit<T extends Real<T>> {
    /** The ulps by which a well-written function may be off. */
    private static final double SAMPLE_ULPS = 2;

    private static final double[] PROBES = {-0.6180339887498949, 0.2718281828459045};

    /** Interpolation magnifies noise by its Lebesgue constant, which stays below this. */
    private static final double LEBESGUE = 8;

    private final Source<T> source;
    private final ComplexArray<T> samples;
    private final List<Integer> gaps;
    private final ChebyshevSeries<T> interpolant;
    private final T noise;
    private final SeriesTail tail;

    /**
     * What a fit and its doublings share.
     *
     * @param patches whether isolated samples that are not finite are filled in
     * @param leastNoise the rounding that f is known to have
     * @param rounding tells the rounding of f at a point, if that is to be asked at each doubling
     */
    private record Source<T extends Real<T>>(
            Sampler<T> f,
            Segment<T> segment,
            boolean patches,
            T leastNoise,
            @Nullable Function<Complex<T>, T> rounding) {
        /** With the rounding at three inner nodes of a grid. Cancellation is mostly worst beside an end, where a weight is too. */
        Source<T> probed(int n) {
            if (rounding == null) {
                return this;
            }
            T most = leastNoise;
            for (int j : new int[] {1, n / 2 + 1, n - 1}) {
                most = most.max(rounding.apply(segment.at(
                        Complex.of(ChebyshevSeries.points(f.arithmetic(), n).get(j)))));
            }
            return new Source<>(f, segment, patches, most, rounding);
        }
    }

    /** {@code before} is the tail at half the degree, if there was such a fit. */
    private ChebyshevFit(Source<T> source, ComplexArray<T> samples, List<Integer> gaps, @Nullable SeriesTail before) {
        this.source = source;
        this.samples = samples;
        this.gaps = gaps;
        this.interpolant = ChebyshevSeries.interpolating(samples);
        // A value filled in carries the noise of all the others.
        this.noise = noise(source.segment, samples).max(source.leastNoise).mul(gaps.isEmpty() ? 1 : 2);
        SeriesTail own = gaps.size() > 1
                ? SeriesTail.unresolved(samples.length(), Magnitude.INFINITE)
                : SeriesTail.of(interpolant.coefficients(), noise.magnitude());
        this.tail = before == null ? own : own.after(before, noise.magnitude());
    }

    /** Two points of [-1, 1] that lie on no Chebyshev grid, in a new array. */
    public static <T extends Real<T>> RealArray<T> probes(Arithmetic<T> ar) {
        RealArray<T> t = ar.array(PROBES.length);
        t.fromDoubles(PROBES);
        return t;
    }

    /** Samples f at n + 1 points. Throws {@link NotFiniteException}. */
    public static <T extends Real<T>> ChebyshevFit<T> of(Sampler<T> f, Segment<T> segment, int n) {
        return of(new Source<>(f, segment, false, f.arithmetic().zero(), null), n);
    }

    /**
     * The same, but one sample that is not finite, as of sin(x)/x at 0, is replaced by the interpolant of the others. With more than
     * one the fit counts as unresolved, and only two side by side throw.
     */
    public static <T extends Real<T>> ChebyshevFit<T> patched(Sampler<T> f, Segment<T> segment, int n) {
        return of(new Source<>(f, segment, true, f.arithmetic().zero(), null), n);
    }

    private static <T extends Real<T>> ChebyshevFit<T> of(Source<T> source, int n) {
        try (Scratch<T> scratch = source.f.arithmetic().scratch()) {
            return checked(source, source.f.sample(points(source.segment, n, scratch, source.f.arithmetic())), null);
        }
    }

    private static <T extends Real<T>> ComplexArray<T> points(
            Segment<T> segment, int n, Scratch<T> scratch, Arithmetic<T> ar) {
        ComplexArray<T> x = segment.at(ComplexArray.of(ChebyshevSeries.points(ar, n)), scratch);
        // Rounding must not carry the end points outside.
        x.set(0, segment.to());
        x.set(n, segment.from());
        return x;
    }

    private static <T extends Real<T>> ChebyshevFit<T> checked(
            Source<T> source, ComplexArray<T> samples, @Nullable SeriesTail before) {
        if (samples.maxAbs().isFinite()) {
            return new ChebyshevFit<>(source, samples, List.of(), before);
        }
        Arithmetic<T> ar = samples.arithmetic();
        int n = samples.length() - 1;
        List<Integer> gaps = IntStream.rangeClosed(0, n)
                .filter(j -> !samples.get(j).isFinite())
                .boxed()
                .toList();
        for (int j : gaps) {
            if (!source.patches || gaps.contains(j - 1)) {
                try (Scratch<T> scratch = ar.scratch()) {
                    throw new NotFiniteException(
                            points(source.segment, n, scratch, ar).get(j), samples.get(j));
                }
            }
        }
        gaps.forEach(j -> samples.set(j, ar.complex(0, 0)));
        if (gaps.size() == 1) {
            // The value that makes the last coefficient vanish.
            RealArray<T> signs = ar.array(n + 1, j -> ar.of((j % 2 == 0 ? 1 : -1) * (j % n == 0 ? 0.5 : 1)));
            samples.set(
                    gaps.get(0), samples.dot(signs).div(-signs.get(gaps.get(0)).doubleValue()));
        }
        return new ChebyshevFit<>(source, samples, gaps, before);
    }

    /** The fit with twice the degree, for which only the n new points are sampled. */
    public ChebyshevFit<T> doubled() {
        Arithmetic<T> ar = samples.arithmetic();
        int n = degree();
        try (Scratch<T> scratch = ar.scratch()) {
            RealArray<T> between = scratch.real(n);
            between.gather(ChebyshevSeries.points(ar, 2 * n), 1, 2);
            ComplexArray<T> fresh = source.f.sample(source.segment.at(ComplexArray.of(between), scratch), scratch);
            ComplexArray<T> all = ar.complexArray(2 * n + 1, samples.isReal());
            all.re().interleave(samples.re(), fresh.re());
            if (!all.isReal()) {
                all.im().interleave(samples.im(), fresh.im());
            }
            gaps.forEach(j -> all.set(2 * j, ar.complex(Double.NaN, 0)));
            return checked(source.probed(2 * n), all, tail);
        }
    }

    /** Rounding in f, the effect on f of rounding in x, for which the mean slope stands in, and underflow. */
    private static <T extends Real<T>> T noise(Segment<T> segment, ComplexArray<T> samples) {
        Arithmetic<T> ar = samples.arithmetic();
        int n = samples.length() - 1;
        try (Scratch<T> scratch = ar.scratch()) {
            ComplexArray<T> steps = scratch.complex(n, samples.isReal());
            steps.sub(samples.slice(1, n), samples);
            T reach = segment.from()
                    .norm1()
                    .max(segment.to().norm1())
                    .div(segment.half().norm1())
                    .mul(0.5);
            return samples.maxAbs()
                    .mul(ar.epsilon())
                    .mul(SAMPLE_ULPS)
                    .add(steps.sumAbs().mul(ar.epsilon()).mul(reach))
                    .add(ar.tiny());
        }
    }

    /** The same samples, of a function that can tell its own rounding at a point. */
    public ChebyshevFit<T> withRounding(Function<Complex<T>, T> rounding) {
        Source<T> asking = new Source<>(source.f, source.segment, source.patches, source.leastNoise, rounding);
        return new ChebyshevFit<>(asking.probed(degree()), samples, gaps, null);
    }

    public int degree() {
        return samples.length() - 1;
    }

    /** The samples, from the end of the segment back to its start. */
    public ComplexArray<T> samples() {
        return samples;
    }

    public ChebyshevSeries<T> interpolant() {
        return interpolant;
    }

    /** The interpolant without the terms that are only noise. */
    public ChebyshevSeries<T> chopped() {
        return interpolant.truncate(tail.kept());
    }

    /** A bound on the rounding error of a sample. */
    public T noise() {
        return noise;
    }

    public SeriesTail tail() {
        return tail;
    }

    /** The bound of the tail, as a number. */
    public T truncation() {
        return samples.arithmetic().of(tail.bound());
    }

    /** How far f is from the fit at two points off the grid. The coefficients alone cannot tell: on 17 points, T_32 is the constant 1. */
    public T misfit() {
        try (Scratch<T> scratch = samples.arithmetic().scratch()) {
            RealArray<T> t = probes(samples.arithmetic());
            ComplexArray<T> difference = source.f.sample(source.segment.at(ComplexArray.of(t), scratch), scratch);
            difference.sub(difference, interpolant.at(t));
            return difference.maxAbs();
        }
    }

    /** Whether the tail and the noise account for a misfit. */
    public boolean explains(T misfit) {
        return misfit.atMost(truncation().add(noise.mul(LEBESGUE)));
    }
}
