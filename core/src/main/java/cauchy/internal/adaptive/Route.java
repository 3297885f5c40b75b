package cauchy.internal.adaptive;

import cauchy.internal.function.Rounding;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.problem.StatedIntegral;
import cauchy.internal.problem.WorkingIntegral;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.Segment;
import cauchy.internal.support.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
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

    private final WorkingIntegral<T> problem;
    private final Kernel<W> kernel;

    /** The route, with guard digits for its geometry unless the numbers are exact and nothing magnifies their rounding. */
    static <T extends Real<T>> Route<T, ?> of(WorkingIntegral<T> problem) {
        StatedIntegral given = problem.stated();
        boolean plain = problem.hasRealRange()
                && problem.isFinite()
                && problem.omega().isZero()
                && !problem.hasWeight()
                && given.from().isExact()
                && given.to().isExact();
        for (StatedIntegral.Pole pole : given.poles()) {
            plain &= pole.at().isExact();
        }
        return plain
                ? new Route<>(problem, Kernel.of(problem, problem))
                : new Route<>(problem, Kernel.of(problem, problem.forWeights()));
    }

    private Route(WorkingIntegral<T> problem, Kernel<W> kernel) {
        this.problem = problem;
        this.kernel = kernel;
    }

    WorkingIntegral<T> problem() {
        return problem;
    }

    Kernel<W> kernel() {
        return kernel;
    }

    @Override
    public Arithmetic<T> ar() {
        return problem.ar();
    }

    Arithmetic<W> wide() {
        return kernel.ar();
    }

    /** Whether f can be had to more digits than the working ones. If not, a formula is sampled as a lambda is. */
    boolean canWiden() {
        return problem.guard() == GuardDigits.ALLOWED;
    }

    @Override
    public boolean mayDrown(int depth) {
        return isUnguarded() && depth >= DECIMAL_DEPTH;
    }

    /** Whether f is a formula that is denied guard digits, so that its rounding must be estimated without them. */
    boolean isUnguarded() {
        return isFormula() && !canWiden();
    }

    /** Whether the peaks of f were found from its structure. */
    boolean isFormula() {
        return !problem.stated().f().hasFixedPrecision();
    }

    /** f in any arithmetic, with its evaluations counted. */
    <V extends Real<V>> Sampler<V> sampler(Arithmetic<V> ar) {
        return problem.samplers().in(ar);
    }

    long evaluations() {
        return problem.samplers().cost().evaluations();
    }

    /** dx/du. */
    <V extends Real<V>> Complex<V> direction(Arithmetic<V> ar) {
        return problem.hasRealRange()
                ? ar.complex(1, 0)
                : new Segment<>(
                                problem.stated().from().in(ar),
                                problem.stated().to().in(ar))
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

    /** A point of a real range as a place where f may be singular. */
    private Span.Station<W> landmark(BigDecimal x) {
        return new Span.Station<>(wide().of(x), Constant.parse(x.toString()));
    }

    @Override
    public ChebyshevFit<T> fit(Span<W> span, int degree) {
        ChebyshevFit<T> fit =
                ChebyshevFit.patched(problem.f(), new Segment<>(place(span.a()), place(span.b())), degree);
        return isUnguarded() && mayCancel() ? fit.withRounding(x -> Rounding.at(problem.f(), x)) : fit;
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
            Span.Station<W> simple = landmark(shortestDecimal(span.at(0.125), span.at(0.875)));
            if (kernel.clearance(simple.u()).exceeds(span.width().mul(CLEAR))) {
                return simple;
            }
        }
        W best = DoubleStream.of(CUTS)
                .mapToObj(span::at)
                .max(Comparator.comparingDouble(u ->
                        Math.min(CLEAR, kernel.clearance(u).div(span.width()).doubleValue())))
                .orElseThrow();
        return best.isZero() && problem.hasRealRange() ? landmark(BigDecimal.ZERO) : new Span.Station<>(best, null);
    }

    private BigDecimal shortestDecimal(W low, W high) {
        BigDecimal least = low.toBigDecimal();
        BigDecimal most = high.toBigDecimal();
        BigDecimal middle = least.add(most).divide(BigDecimal.valueOf(2));
        for (int scale = -Decimals.exponent(most.subtract(least)) - 1; ; scale++) {
            BigDecimal simple = middle.setScale(scale, RoundingMode.HALF_EVEN);
            if (simple.compareTo(least) >= 0 && simple.compareTo(most) <= 0) {
                return simple;
            }
        }
    }

    @Override
    public Optional<Sampler<T>> exact() {
        if (!canWiden()) {
            return Optional.empty();
        }
        return Optional.of(roundedFrom(problem.guard().beyond(ar())));
    }

    private <V extends Real<V>> Sampler<T> roundedFrom(Arithmetic<V> wider) {
        Sampler<V> f = sampler(wider);
        return Sampler.pointwise(
                ar(),
                problem.f().isReal(),
                x -> ar().round(f.sample(wider.complexArray(1, i -> wider.round(x)))
                        .get(0)));
    }

    @Override
    public boolean mayCancel() {
        return problem.stated().f().mayCancel();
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
