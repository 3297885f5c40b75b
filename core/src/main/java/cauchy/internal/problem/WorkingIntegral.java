package cauchy.internal.problem;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.series.Segment;
import cauchy.internal.support.Limits;
import java.util.ArrayList;
import java.util.List;

/** A {@link StatedIntegral} in one arithmetic, checked for sense. It counts evaluations of f, and belongs to one thread. */
public final class WorkingIntegral<T extends Real<T>> {
    /** A pole this many ulps from a complex segment is on it: decimals seldom fall on a slanted line exactly. */
    private static final double ON_PATH_ULPS = 8;

    private final StatedIntegral stated;
    private final Arithmetic<T> ar;
    private final GuardDigits guard;
    private final Samplers samplers;
    private final Sampler<T> f;
    private final Complex<T> from;
    private final Complex<T> to;
    private final List<Pole<T>> poles;
    private final T omega;
    private final T alpha;
    private final T beta;

    /** The factor 1/(x - at)^order. */
    public record Pole<T extends Real<T>>(Complex<T> at, int order) {}

    WorkingIntegral(StatedIntegral stated, Arithmetic<T> ar, GuardDigits guard, Samplers samplers) {
        this.stated = stated;
        this.ar = ar;
        this.guard = guard;
        this.samplers = samplers;
        this.f = samplers.in(ar);
        this.from = limit("from", stated.from().in(ar));
        this.to = limit("to", stated.to().in(ar));
        this.omega = real("omega", stated.omega().in(ar));
        this.alpha = exponent("alpha", stated.alpha().in(ar), to);
        this.beta = exponent("beta", stated.beta().in(ar), from);
        this.poles = stated.poles().isEmpty()
                ? List.of()
                : new ArrayList<>(stated.poles().size());
        for (StatedIntegral.Pole pole : stated.poles()) {
            addPole(pole.at().in(ar), pole.order());
        }
        if (!hasRealRange() && stated.isStraight()) {
            require(isFinite(), "an infinite limit needs the other limit to be real");
            require(
                    !hasWeight(),
                    "a weight (alpha, beta) needs a real range; put the factor into the function instead");
            require(
                    stated.f().takesComplex(),
                    "complex limits need a formula or a complex lambda; this function takes only real arguments");
        }
    }

    private static <T extends Real<T>> Complex<T> limit(String name, Complex<T> value) {
        if (!value.im().isFinite() && !value.im().isNaN()) {
            throw new IllegalArgumentException(
                    "the limit '" + name + "' is infinite off the real axis; for the line through c,"
                            + " integrate i*f(c+i*x) from -inf to inf, with --let s=c+i*x if f is written in s");
        }
        if (value.re().isNaN() || !(value.isReal() || value.isFinite())) {
            throw new IllegalArgumentException(
                    "the limit '" + name + "' is " + NumberText.of(value) + "; give a number, inf or -inf");
        }
        return value;
    }

    private static <T extends Real<T>> T real(String name, Complex<T> value) {
        if (!value.isReal() || !value.isFinite()) {
            throw new IllegalArgumentException(name + " must be real and finite, not " + NumberText.of(value));
        }
        return value.re();
    }

    private static <T extends Real<T>> T exponent(String name, Complex<T> value, Complex<T> end) {
        T exponent = real(name, value);
        if (!exponent.exceeds(-1)) {
            throw new IllegalArgumentException(
                    "the weight is not integrable: " + name + " is " + NumberText.of(value) + " and must be above -1");
        }
        if (!exponent.isZero() && !end.isFinite()) {
            throw new IllegalArgumentException("a weight needs a finite end, but " + name + " belongs to the end at "
                    + NumberText.of(end) + "; alpha goes with 'to' and beta with 'from'");
        }
        return exponent;
    }

    /** Adds a pole, or raises the order of one that is already there. */
    private void addPole(Complex<T> at, int order) {
        if (!at.isFinite()) {
            throw new IllegalArgumentException("a pole must be finite, not " + NumberText.of(at));
        }
        if (isEnd(at) && stated.isStraight()) {
            throw new IllegalArgumentException(
                    "the pole " + NumberText.of(at) + " is at an end of the range, where no principal value exists;"
                            + " move the pole, or use alpha or beta for an integrable end singularity");
        }
        for (int i = 0; i < poles.size(); i++) {
            if (poles.get(i).at.sub(at).isZero()) {
                poles.set(i, new Pole<>(at, Limits.POLE_ORDER.check(order + poles.get(i).order)));
                return;
            }
        }
        poles.add(new Pole<>(at, order));
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    public StatedIntegral stated() {
        return stated;
    }

    public Arithmetic<T> ar() {
        return ar;
    }

    /** The policy for the samples of f. */
    public GuardDigits guard() {
        return guard;
    }

    public Samplers samplers() {
        return samplers;
    }

    /** The same integral in a wider arithmetic, or in this one. Its values of f are counted with these. */
    @SuppressWarnings("unchecked") // equal arithmetics have the same type of number
    public <W extends Real<W>> WorkingIntegral<W> in(Arithmetic<W> wide) {
        return wide.equals(ar) ? (WorkingIntegral<W>) this : new WorkingIntegral<>(stated, wide, guard, samplers);
    }

    /** Another integral that stands in for this one somewhere. Its values are counted with these. */
    public WorkingIntegral<T> part(StatedIntegral other) {
        return new WorkingIntegral<>(other, ar, guard, samplers.of(other.f()));
    }

    /** The same integral with more digits than the backend, in which to find weights from the numbers as they were given. */
    public WorkingIntegral<?> forWeights() {
        return samplers.isBackend(ar) ? in(GuardDigits.FOR_WEIGHTS.beyond(ar)) : this;
    }

    public Sampler<T> f() {
        return f;
    }

    public Complex<T> from() {
        return from;
    }

    public Complex<T> to() {
        return to;
    }

    /** The distinct poles. */
    public List<Pole<T>> poles() {
        return poles;
    }

    public T omega() {
        return omega;
    }

    public T alpha() {
        return alpha;
    }

    public T beta() {
        return beta;
    }

    public boolean hasRealRange() {
        return from.isReal() && to.isReal();
    }

    public boolean isFinite() {
        return from.isFinite() && to.isFinite();
    }

    public boolean isEmpty() {
        return from.re().atMost(to.re())
                && to.re().atMost(from.re())
                && from.im().sub(to.im()).isZero();
    }

    public boolean hasWeight() {
        return !alpha.isZero() || !beta.isZero();
    }

    /** Whether the limits are finite, and f stands alone. */
    public boolean isPlain() {
        return isFinite() && poles.isEmpty() && omega.isZero() && !hasWeight();
    }

    /** The path, which must be finite. */
    public Segment<T> segment() {
        return new Segment<>(from, to);
    }

    /** Whether the integral is real. */
    public boolean isReal() {
        return f.isReal() && hasRealKernel();
    }

    /** Whether all but f is real: the path is, there is no oscillation, and complex poles come in conjugate pairs. */
    public boolean hasRealKernel() {
        return hasRealRange()
                && omega.isZero()
                && (poles.isEmpty()
                        || poles.stream()
                                .allMatch(pole -> poles.stream()
                                        .anyMatch(other -> other.order == pole.order
                                                && other.at.conj().sub(pole.at).isZero())));
    }

    public boolean isEnd(Complex<T> z) {
        return z.sub(from).isZero() || z.sub(to).isZero();
    }

    /** Whether a point is the middle of the path, as nearly as rounding allows. */
    public boolean isCentre(Complex<T> z) {
        return z.sub(segment().centre())
                .norm1()
                .atMost(from.norm1().add(to.norm1()).mul(ar.epsilon()));
    }

    /** Whether a point lies on the path, between its ends. */
    public boolean isOnPath(Complex<T> z) {
        if (hasRealRange()) {
            return z.isReal()
                    && z.re().exceeds(from.re().min(to.re()))
                    && z.re().lessThan(from.re().max(to.re()));
        }
        Complex<T> t = segment().local(z);
        T slack = ar.epsilon()
                .mul(ON_PATH_ULPS)
                .mul(from.norm1().add(to.norm1()))
                .div(segment().half().norm1());
        return t.re().abs().lessThan(1) && t.im().abs().atMost(slack);
    }

    /**
     * The sign that the weight has throughout the range. With reversed limits its bases are negative: a whole exponent is
     * then taken as written, and any other is applied to the distance from its end.
     */
    public int weightSign() {
        return to.re().lessThan(from.re()) && isOdd(alpha) != isOdd(beta) ? -1 : 1;
    }

    private boolean isOdd(T exponent) {
        return exponent.isWhole() && !exponent.div(2).isWhole();
    }

    /** The weight on the segment over the weight on [-1, 1], times half the step: all that a change of variable brings. */
    public Complex<T> jacobian() {
        return jacobian(0);
    }

    /** The same with a pole of some order. Its powers of the step are taken as one, since each alone may leave the range. */
    public Complex<T> jacobian(int order) {
        if (!hasWeight()) {
            return segment().jacobian(order);
        }
        Complex<T> half = segment().half();
        int sign = weightSign() * (order % 2 == 0 ? half.re().signum() : 1);
        // Forming 1 + alpha + beta would round an exponent that a large step magnifies.
        return Complex.of(
                        order == 0
                                ? half.abs().mul(half.abs().pow(alpha.add(beta)))
                                : half.abs().pow(alpha.add(beta).add(1.0 - order)))
                .mul(sign);
    }
}
