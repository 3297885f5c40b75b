package cauchy.series;

import cauchy.function.Sampler;
import cauchy.number.Arithmetic;
import cauchy.number.ComplexArray;
import cauchy.number.Real;
import cauchy.number.RealArray;
import cauchy.number.Scratch;

/** A function's samples at the n + 1 Chebyshev points of a segment, their interpolant, and how far to trust it. */
public final class ChebyshevFit<T extends Real<T>> {
    /** The ulps by which a well-written function may be off. */
    private static final double SAMPLE_ULPS = 2;

    /** Points of [-1, 1] that lie on no Chebyshev grid. */
    private static final double[] PROBES = {-0.6180339887498949, 0.2718281828459045};

    /** Interpolation magnifies noise by its Lebesgue constant, which stays below this. */
    private static final double LEBESGUE = 8;

    private final Sampler<T> f;
    private final Segment<T> segment;
    private final ComplexArray<T> samples;
    private final ChebyshevSeries<T> interpolant;
    private final T noise;
    private final SeriesTail<T> tail;

    private ChebyshevFit(Sampler<T> f, Segment<T> segment, ComplexArray<T> samples) {
        this.f = f;
        this.segment = segment;
        this.samples = samples;
        this.interpolant = ChebyshevSeries.interpolating(samples);
        this.noise = noise(segment, samples);
        this.tail = SeriesTail.of(interpolant.coefficients(), noise);
    }

    /** Samples f at n + 1 points. Throws {@link NotFiniteException}. */
    public static <T extends Real<T>> ChebyshevFit<T> of(Sampler<T> f, Segment<T> segment, int n) {
        try (Scratch<T> scratch = f.arithmetic().scratch()) {
            ComplexArray<T> x = segment.at(ComplexArray.of(ChebyshevSeries.points(f.arithmetic(), n)), scratch);
            // Rounding must not carry the end points outside.
            x.set(0, segment.to());
            x.set(n, segment.from());
            return new ChebyshevFit<>(f, segment, f.sampleFinite(x));
        }
    }

    /** The fit with twice the degree, for which only the n new points are sampled. */
    public ChebyshevFit<T> doubled() {
        Arithmetic<T> ar = f.arithmetic();
        int n = degree();
        try (Scratch<T> scratch = ar.scratch()) {
            RealArray<T> between = scratch.real(n);
            between.gather(ChebyshevSeries.points(ar, 2 * n), 1, 2);
            ComplexArray<T> fresh = f.sampleFinite(segment.at(ComplexArray.of(between), scratch));
            ComplexArray<T> all = ar.complexArray(2 * n + 1, samples.isReal());
            all.re().interleave(samples.re(), fresh.re());
            if (!all.isReal()) {
                all.im().interleave(samples.im(), fresh.im());
            }
            return new ChebyshevFit<>(f, segment, all);
        }
    }

    /** Rounding in f, and the effect on f of rounding in x, for which the mean slope stands in. */
    private static <T extends Real<T>> T noise(Segment<T> segment, ComplexArray<T> samples) {
        Arithmetic<T> ar = samples.arithmetic();
        int n = samples.length() - 1;
        try (Scratch<T> scratch = ar.scratch()) {
            ComplexArray<T> steps = scratch.complex(n, samples.isReal());
            steps.sub(samples.slice(1, n), samples);
            T reach = segment.from()
                    .norm1()
                    .max(segment.to().norm1())
                    .div(segment.half().norm1());
            return samples.maxAbs()
                    .mul(SAMPLE_ULPS)
                    .add(steps.sumAbs().mul(reach).mul(0.5))
                    .mul(ar.epsilon());
        }
    }

    public int degree() {
        return samples.length() - 1;
    }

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

    public SeriesTail<T> tail() {
        return tail;
    }

    /**
     * Whether f agrees with the fit off the grid, as closely as the tail promises. The coefficients alone cannot tell a
     * function from its alias: on 17 points, T_32 is the constant 1.
     */
    public boolean survivesProbes() {
        Arithmetic<T> ar = f.arithmetic();
        try (Scratch<T> scratch = ar.scratch()) {
            RealArray<T> t = scratch.real(PROBES.length);
            t.fromDoubles(PROBES);
            ComplexArray<T> misfit = f.sampleFinite(segment.at(ComplexArray.of(t), scratch));
            misfit.sub(misfit, interpolant.at(t));
            return misfit.maxAbs().atMost(tail.bound().add(noise.mul(LEBESGUE)));
        }
    }
}
