package cauchy.internal.adaptive;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Rounding;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.chebyshev.ChebyshevWeight;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.series.ChebyshevFit;
import cauchy.internal.series.ChebyshevSeries;
import cauchy.internal.series.Segment;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The way to a singular point or to infinity, in the logarithm of the distance: u = anchor + reach exp(-s), or exp(s) outwards.
 *
 * <p>Powers and logarithms of the distance are smooth in s, and so is a singularity that is only near, which extrapolation from
 * afar would mistake for one at the point. The kernel is smooth here too, so the whole integrand times du/ds is fitted. A formula
 * is evaluated with as many digits as it takes to tell anchor + distance from the anchor.
 */
final class Approach<T extends Real<T>, W extends Real<W>> implements Frame<T, W> {
    /** Distances stay within ten to this power, or its negative, where the arithmetic has a limited range. */
    private static final double RANGE_DECADES = 270;

    /** Elsewhere they go this many decades a digit. */
    private static final double DECADES_PER_DIGIT = 16;

    /** Beyond ten to this power, or its negative, a formula's powers of x may leave the range of double. */
    private static final double SAFE_DECADES = 30;

    /** A lambda is sampled no closer to its point than this many ulps. */
    private static final double CLOSEST_ULPS = 2;

    /** Two arithmetics agree on a value if they differ by no more ulps than this. */
    private static final double AGREEMENT_ULPS = 64;

    /** The highest power of the distance that a formula is expected to lose by cancellation. */
    private static final double CANCELLING_POWER = 4;

    /** Out to this many times the closest distance, the blur of x can hide a layer from the ladder. */
    private static final double UNSEEN_WIDTH = 32;

    private static final int MOST_TRIES = 64;

    private final Route<T, W> route;
    private final Constant landmark;
    private final W anchor;
    private final W reach;
    private final boolean outwards;

    /** The arithmetic that f has needed at each depth so far. */
    private final TreeMap<Double, Arithmetic<?>> needs = new TreeMap<>();

    private @Nullable List<Probe<T>> ladder;
    private @Nullable T unseen;

    /** The way between anchor + reach and either the anchor, whose x is the landmark, or infinity. */
    Approach(Route<T, W> route, Constant landmark, W anchor, W reach, boolean outwards) {
        this.route = route;
        this.landmark = landmark;
        this.anchor = anchor;
        this.reach = reach;
        this.outwards = outwards;
    }

    /** One piece for all of it. */
    Piece<T> whole() {
        return new Remainder<>(this, 0, 1);
    }

    @Override
    public Arithmetic<T> ar() {
        return route.ar();
    }

    @Override
    public boolean mayDrown(int depth) {
        return route.isUnguarded();
    }

    boolean isUnguarded() {
        return route.isUnguarded();
    }

    boolean isOutwards() {
        return outwards;
    }

    Span<W> span(double from, double to) {
        return Span.of(route.wide().of(from), route.wide().of(to));
    }

    /** The point approached. */
    String goal() {
        return outwards ? (reach.signum() > 0 ? "inf" : "-inf") : NumberText.of(landmark.in(ar()));
    }

    /** The log10 of the distance at s. */
    private double decades(double s) {
        return reach.log10() + (outwards ? s : -s) / Math.log(10);
    }

    /** The size of the point in units of u, if rounding blurs the distance from it; otherwise zero. */
    private double blurredSize() {
        return outwards || route.canWiden()
                ? 0
                : landmark.in(ar()).abs().div(route.direction(ar()).abs()).doubleValue();
    }

    boolean isBlurred() {
        return blurredSize() > 0;
    }

    /** The greatest s at which f can be sampled. */
    double limit() {
        double decades = ar().tiny().isZero()
                ? DECADES_PER_DIGIT * ar().digits()
                : RANGE_DECADES + (outwards ? -reach.log10() : reach.log10());
        if (isBlurred()) {
            decades = Math.min(
                    decades,
                    reach.log10()
                            - Math.log10(blurredSize() * CLOSEST_ULPS)
                            - ar().epsilon().log10());
        }
        return decades * Math.log(10);
    }

    private W offset(W s) {
        return reach.mul((outwards ? s : s.neg()).exp());
    }

    @Override
    public Complex<T> place(W s) {
        return route.place(anchor.add(offset(s)));
    }

    private <V extends Real<V>> Complex<V> point(Arithmetic<V> in, W offset) {
        return landmark.in(in).add(route.direction(in).scale(in.round(offset)));
    }

    /** f at an offset from the landmark. */
    private <V extends Real<V>> Complex<V> f(Arithmetic<V> in, W offset) {

        return route.sampler(in)
                .sample(in.complexArray(1, i -> point(in, offset)))
                .get(0);
    }

    /** The product is formed before rounding, since f alone may be out of range. */
    private <V extends Real<V>> Complex<T> integrand(Arithmetic<V> in, W offset) {
        Complex<V> value = f(in, offset);
        return ar().round(
                        value.isZero()
                                ? value
                                : value.mul(in.round(route.kernel()
                                        .at(anchor, Complex.of(offset))
                                        .scale(offset.abs()))));
    }

    /** The narrowest arithmetic in which f at s agrees with f in a much wider one. */
    private Arithmetic<?> arithmeticAt(double s) {
        if (!route.canWiden() || needs.containsKey(s)) {
            return needs.getOrDefault(s, ar());
        }
        Map.Entry<Double, Arithmetic<?>> before = needs.floorEntry(s);
        GuardDigits guard = route.problem().guard();
        double hidden = outwards ? 0 : landmark.in(ar()).norm1().log10() - decades(s);
        Arithmetic<?> first = guard.atLeast(before == null ? ar() : before.getValue(), ar().digits() + hidden - 1);
        if (Math.abs(decades(s)) > SAFE_DECADES) {
            first = guard.withUnlimitedRange(first);
        }
        W offset = offset(route.wide().of(s));
        // Cancellation costs some multiple of the depth in digits, and can leave two arithmetics agreeing on a wrong
        // value.
        double checkDigits = ar().digits() + (outwards ? 1 : CANCELLING_POWER) * s / Math.log(10);
        Arithmetic<?> found = guard.retry(first, first.digits(), MOST_TRIES, new GuardDigits.Attempt<>() {
            @Override
            public <V extends Real<V>> GuardDigits.Trial<Arithmetic<?>> in(Arithmetic<V> in, int digits) {
                Arithmetic<?> check = guard.atLeast(guard.beyond(in), checkDigits);
                return GuardDigits.Trial.judged(in, agrees(integrand(in, offset), integrand(check, offset)), in);
            }
        });
        needs.put(s, found);
        return found;
    }

    private boolean agrees(Complex<T> value, Complex<T> truth) {
        // Far out, a rapid decay magnifies the rounding of x, but leaves too little to matter.
        T slack = truth.norm1()
                .mul(ar().epsilon())
                .mul(AGREEMENT_ULPS
                        + (truth.isZero() ? 0 : 8 * Math.abs(truth.norm1().log10())));
        return !truth.isFinite() || value.sub(truth).norm1().atMost(slack.add(ar().tiny()));
    }

    /**
     * The fitted function at or near s, and the s at which it was really taken. A lambda is sampled at a distance that is a power
     * of two, which a double beside the point holds exactly.
     */
    Probe<T> probe(double s) {
        W offset = offset(route.wide().of(s));
        if (isBlurred()) {
            double near = offset.doubleValue();
            int exponent = Math.abs(near) >= Double.MIN_NORMAL
                    ? Math.getExponent(near)
                    : (int) (offset.log10() / Math.log10(2));
            offset = route.wide().of(2).pow(exponent + 1).mul(offset.signum());
        }
        W ratio = offset.div(reach).log();
        return new Probe<>(
                ar().round(outwards ? ratio : ratio.neg()),
                integrand(arithmeticAt(s), offset),
                isBlurred() ? ar().epsilon().mul(2 * blurredSize()).div(ar().round(offset.abs())) : ar().zero());
    }

    /** Samples at even steps in s, as far in as a layer at the point could matter. */
    List<Probe<T>> ladder() {
        if (ladder == null) {
            double depth = Math.min(limit(), (ar().digits() + (route.isFormula() ? 10 : -2)) * Math.log(10));
            ladder = IntStream.rangeClosed(1, outwards ? 0 : (int) (depth / rung()))
                    .mapToObj(k -> probe(k * rung()))
                    .toList();
        }
        return ladder;
    }

    /** The step of the ladder. A formula's samples cost more, and its layers are mostly known from its structure. */
    double rung() {
        return route.canWiden() ? 6 : 2;
    }

    /**
     * A value of the fitted function.
     *
     * @param blur the relative error that a lambda may have so near the point
     */
    record Probe<T extends Real<T>>(T s, Complex<T> value, T blur) {}

    /** The noise that rounding x puts into a lambda's samples at s: its slope, times an ulp of the point. */
    T blur(double s) {
        if (!isBlurred()) {
            return ar().zero();
        }
        W offset = offset(route.wide().of(s));
        T change = f(ar(), offset).sub(f(ar(), offset.div(2))).norm1();
        return change.mul(
                        ar().round(route.kernel().at(anchor, Complex.of(offset)).norm1()))
                .mul(blurredSize())
                .mul(ar().epsilon());
    }

    /** Without guard digits, what may lie within the last ulps before the point, as far as f at the point itself shows. */
    T unseen() {
        if (!route.isUnguarded() || !isBlurred()) {
            return ar().zero();
        }
        if (unseen == null) {
            W last = offset(route.wide().of(limit())).mul(UNSEEN_WIDTH);
            T jump = f(ar(), route.wide().zero()).sub(f(ar(), last)).norm1();
            unseen = jump.isFinite() ? jump.mul(kernelTimesDistance(last)) : ar().zero();
        }
        return unseen;
    }

    private T kernelTimesDistance(W offset) {
        return ar().round(route.kernel().at(anchor, Complex.of(offset)).norm1().mul(offset.abs()));
    }

    /** The rounding in the fitted function at s, for a formula without guard digits; otherwise zero. */
    T rounding(double s) {
        if (!route.isUnguarded()) {
            return ar().zero();
        }
        W offset = offset(route.wide().of(s));
        return Rounding.at(route.problem().f(), point(ar(), offset)).mul(kernelTimesDistance(offset));
    }

    @Override
    public ChebyshevFit<T> fit(Span<W> span, int degree) {
        double end = span.b().doubleValue();
        Map.Entry<Double, Arithmetic<?>> known = needs.ceilingEntry(end);
        Arithmetic<?> in = known != null && known.getKey() < 2 * end + 2 ? known.getValue() : arithmeticAt(end);
        Sampler<T> g = Sampler.pointwise(ar(), route.problem().isReal(), s -> {
            W offset = offset(route.wide().round(s.re()));
            Complex<T> value = integrand(in, offset);
            if (!value.isFinite()) {
                throw new NotFiniteException(route.place(anchor.add(offset)), value);
            }
            return value;
        });
        ChebyshevFit<T> fit = ChebyshevFit.of(g, Segment.of(ar().round(span.a()), ar().round(span.b())), degree);
        fit = isBlurred() ? fit.withNoise(blur(span.a().doubleValue()).max(blur(end))) : fit;
        return route.isUnguarded() ? fit.withRounding(s -> rounding(s.re().doubleValue())) : fit;
    }

    @Override
    public ComplexArray<T> moments(Span<W> span, int degree) {
        RealArray<T> moments = ar().array(degree + 1);
        moments.affine(
                ChebyshevWeight.ONE.moments(ar(), degree + 1), envelope(span).div(2), ar().zero());
        return ComplexArray.of(moments);
    }

    @Override
    public boolean hasCheapMoments(Span<W> span) {
        return true;
    }

    @Override
    public T envelope(Span<W> span) {
        return ar().round(span.width());
    }

    @Override
    public T modulus(Span<W> span, ChebyshevSeries<T> series) {
        Nodes<T> rule = GaussNodes.legendre(ar(), 64);
        return series.at(rule.points().re())
                .abs()
                .dot(rule.weights().re())
                .mul(envelope(span))
                .div(2);
    }

    @Override
    public Span.Station<W> cut(Span<W> span, int depth) {
        return new Span.Station<>(span.at(0.5), null);
    }
}
