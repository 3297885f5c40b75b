package cauchy.adaptive;

import cauchy.function.Constant;
import cauchy.function.Sampler;
import cauchy.number.Arithmetic;
import cauchy.number.Complex;
import cauchy.number.ComplexArray;
import cauchy.number.Decimals;
import cauchy.number.Real;
import cauchy.rule.Instance;
import cauchy.series.ChebyshevFit;
import cauchy.series.ChebyshevSeries;
import cauchy.series.Segment;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** One integration's view of its problem, and the frame of its ordinary panels: f against the kernel, along the path. */
final class Route<T extends Real<T>, W extends Real<W>> implements Frame<T, W> {
    /** The shares of a span at which it may be cut, in order of preference. */
    private static final double[] CUTS = {0.5, 0.375, 0.625, 0.25, 0.75, 0.4375, 0.5625};

    /** A cut this share of the span from every pole is far enough. Nearer, the two fits' errors no longer cancel across it. */
    private static final double CLEAR = 0.125;

    /** From this depth on, cuts fall on the shortest decimal, which is where a singularity inside a lambda tends to be. */
    private static final int DECIMAL_DEPTH = 6;

    /** The radians over which the oscillation may be treated as part of f. */
    private static final double TAME_RADIANS = 8;

    private final Instance<T> problem;
    private final Kernel<W> kernel;
    private final Map<Arithmetic<?>, Sampler<?>> widerSamplers = new HashMap<>(0);

    Route(Instance<T> problem, Kernel<W> kernel) {
        this.problem = problem;
        this.kernel = kernel;
    }

    Instance<T> problem() {
        return problem;
    }

    Kernel<W> kernel() {
        return kernel;
    }

    Arithmetic<T> ar() {
        return problem.ar();
    }

    Arithmetic<W> wide() {
        return kernel.ar();
    }

    /** Whether f can be had to more digits than the working ones. */
    boolean isFormula() {
        return !problem.problem().f().hasFixedPrecision();
    }

    /** f in any arithmetic, with its evaluations counted. */
    @SuppressWarnings("unchecked") // each sampler is stored under its own arithmetic
    <V extends Real<V>> Sampler<V> sampler(Arithmetic<V> ar) {
        return (Sampler<V>)
                (ar.equals(ar())
                        ? problem.f()
                        : widerSamplers.computeIfAbsent(
                                ar, key -> problem.problem().f().on(ar)));
    }

    long evaluations() {
        long count = problem.f().evaluations();
        for (Sampler<?> sampler : widerSamplers.values()) {
            count += sampler.evaluations();
        }
        return count;
    }

    /** dx/du. */
    <V extends Real<V>> Complex<V> direction(Arithmetic<V> ar) {
        return problem.hasRealRange()
                ? ar.complex(1, 0)
                : new Segment<>(
                                problem.problem().from().in(ar),
                                problem.problem().to().in(ar))
                        .half();
    }

    @Override
    public Complex<T> place(W u) {
        if (problem.hasRealRange()) {
            return Complex.of(ar().round(u));
        }
        return u.sub(1).isZero()
                ? problem.to()
                : u.add(1).isZero() ? problem.from() : problem.segment().at(Complex.of(ar().round(u)));
    }

    /** A point as a place where f may be singular. Only a real range has such places inside it. */
    Span.Station<W> landmark(W u) {
        return new Span.Station<>(
                u, problem.hasRealRange() ? Constant.parse(Decimals.text(u, wide().digits() - 2)) : null);
    }

    @Override
    public ChebyshevFit<T> fit(Span<W> span, int degree) {
        return ChebyshevFit.patched(problem.f(), new Segment<>(place(span.a()), place(span.b())), degree);
    }

    @Override
    public ComplexArray<T> moments(Span<W> span, int degree) {
        return Moments.of(ar(), kernel, span, degree);
    }

    @Override
    public boolean hasCheapMoments(Span<W> span) {
        return Moments.hasClosedForm(kernel, span);
    }

    @Override
    public T envelope(Span<W> span) {
        boolean regular = kernel.singularities().stream()
                .map(span::local)
                .allMatch(t -> t.abs().exceeds(1.5));
        if (!regular) {
            return ar().of(Double.POSITIVE_INFINITY);
        }
        Kernel<W> modulus = kernel.envelope();
        // No singularity is nearer to the span than a quarter of its length, which limits what three points can miss.
        W largest = DoubleStream.of(0, 0.5, 1)
                .mapToObj(share ->
                        modulus.at(span.at(share), wide().complex(0, 0)).norm1())
                .reduce(Real::max)
                .orElseThrow();
        return ar().round(largest.mul(span.width()))
                .mul(Math.pow(
                        1.2,
                        kernel.poles().stream().mapToInt(Kernel.Pole::order).sum()));
    }

    @Override
    public T modulus(Span<W> span, ChebyshevSeries<T> series) {
        return Moments.ofModulus(kernel, span, series);
    }

    @Override
    public Span.Station<W> cut(Span<W> span, int depth) {
        if (depth >= DECIMAL_DEPTH && problem.hasRealRange()) {
            W simple = shortestDecimal(span.at(0.125), span.at(0.875));
            if (kernel.clearance(simple).exceeds(span.width().mul(CLEAR))) {
                return landmark(simple);
            }
        }
        W best = DoubleStream.of(CUTS)
                .mapToObj(span::at)
                .max(Comparator.comparingDouble(u ->
                        Math.min(CLEAR, kernel.clearance(u).div(span.width()).doubleValue())))
                .orElseThrow();
        return ar().round(best).isZero() ? landmark(wide().zero()) : new Span.Station<>(best, null);
    }

    private W shortestDecimal(W low, W high) {
        BigDecimal least = low.toBigDecimal();
        BigDecimal most = high.toBigDecimal();
        BigDecimal middle = least.add(most).divide(BigDecimal.valueOf(2));
        for (int scale = -Decimals.exponent(most.subtract(least)) - 1; ; scale++) {
            BigDecimal simple = middle.setScale(scale, RoundingMode.HALF_EVEN);
            if (simple.compareTo(least) >= 0 && simple.compareTo(most) <= 0) {
                return wide().of(simple);
            }
        }
    }

    @Override
    public Optional<Sampler<T>> exact() {
        if (!isFormula()) {
            return Optional.empty();
        }
        Sampler<W> f = sampler(wide());
        return Optional.of(Sampler.pointwise(
                ar(),
                problem.f().isReal(),
                x -> ar().round(f.sample(wide().complexArray(1, i -> wide().round(x)))
                        .get(0))));
    }

    @Override
    public Optional<Piece<T>> approach(Span<W> span, boolean start) {
        Span.Station<W> end = start ? span.start() : span.end();
        Constant landmark = end.landmark();
        boolean tame = kernel.kappa().abs().mul(span.width()).lessThan(TAME_RADIANS)
                && kernel.singularities().stream()
                        .map(point -> point.shift(end.u().neg()).norm1())
                        .allMatch(distance -> distance.isZero()
                                || distance.exceeds(span.width().mul(2)));
        if (landmark == null || !tame) {
            return Optional.empty();
        }
        return Optional.of(new Approach<>(
                        this,
                        landmark,
                        end.u(),
                        start ? span.width() : span.width().neg(),
                        false)
                .whole());
    }
}
