package cauchy.internal.adaptive.path;

import cauchy.internal.function.Feature;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.Rounding;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Formula;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.problem.Findings;
import cauchy.internal.problem.WorkingIntegral;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the values of f along a {@link Route}. A formula tells their rounding too, and {@link Sharpening} can mend it. */
public final class Sampling<T extends Real<T>> {
    /** Rounding x and then the switch of a formula seldom carries a point that is so many ulps from a jump across it. */
    private static final double INSET_ULPS = 3;

    private final Route<T> route;
    private final WorkingIntegral<T> problem;
    private final boolean formula;
    private final List<Feature> features;
    private boolean jumps;
    private List<Constant> divisorZeros = List.of();
    private List<Dip> dips = List.of();

    public Sampling(Route<T> route) {
        this.route = route;
        this.problem = route.problem();
        this.formula = problem.stated().f().isFormula();
        Integrand f = problem.stated().f();
        // Off the real axis only cuts and pieces are looked for.
        this.features = route.isReal()
                ? f.features()
                : f instanceof Formula written
                                && f.features().stream()
                                        .anyMatch(
                                                feature -> !feature.isPeak() && feature.kind() != Feature.Kind.DIVISOR)
                        ? route.along(written).features()
                        : List.of();
        boolean any = false;
        for (int i = 0; i < features.size(); i++) {
            any |= features.get(i).isJump();
        }
        this.jumps = any;
    }

    /** Those of f as a function of the parameter. */
    public List<Feature> features() {
        return features;
    }

    /** The values of the parameter at which a divisor in f was seen to vanish. There may be others. */
    public List<Constant> divisorZeros() {
        return divisorZeros;
    }

    /** Where a divisor comes near zero, and may touch it. */
    public List<Dip> dips() {
        return dips;
    }

    public void noteDivisors(List<Constant> zeros, List<Dip> near) {
        divisorZeros = zeros;
        dips = near;
    }

    /** From now on each landmark is taken exactly, as that of a jump is, since f changes within an ulp of some. */
    public void expectJumps() {
        jumps = true;
    }

    public Findings findings() {
        return problem.samplers().findings();
    }

    /** The cut at an offset from a point, which is placed exactly only if it is too near to be rounded. */
    public Point<T> cutBeside(Point<T> point, T offset) {
        boolean near = offset.magnitude().atMost(route.blurAt(point).times(0x1p-20));
        return near && canWiden()
                ? point.shifted(offset)
                : Point.cut(route.ar(), point.at().add(offset));
    }

    /** Whether f may jump at a point, so that its value there belongs to neither side. */
    public boolean mayJumpAt(Point<T> point) {
        return jumps && point.isLandmark();
    }

    /** How far inside a span f is taken in place of an end where it may jump: too little to show above the rounding, if it has guard digits. */
    public T inset(Span<T> span, boolean exactly) {
        Magnitude blur = exactly ? Magnitude.ZERO : route.blurIn(span).times(INSET_ULPS);
        return route.ar().epsilon().mul(route.ar().of(blur.max(span.half().magnitude())));
    }

    public Route<T> route() {
        return route;
    }

    /** Whether f can be looked into. */
    public boolean isFormula() {
        return formula;
    }

    /** Whether f sees more of x than its nearest double. */
    public boolean isPrecise() {
        return formula || route.ar().digits() > route.ar().forJudging().digits();
    }

    /**
     * Whether f can be had to more digits than the working ones. If not, it sees only x rounded. A Java function cannot tell which of its values
     * need them, so at most the whole integral is repeated.
     */
    public boolean canWiden() {
        return formula && problem.guard() == GuardDigits.ALLOWED;
    }

    public long evaluations() {
        return problem.samplers().evaluations();
    }

    /** The values at points that are taken to be exact. Some may not be finite. */
    public Samples<T> at(RealArray<T> u) {
        ComplexArray<T> x = route.places(u);
        Rounding rounding = formula ? Rounding.of(u.length(), false) : null;
        return new Samples<>(null, u, values(problem.f(), x, rounding), rounding);
    }

    /** The values at offsets from a point, which may be too small to add to it in this arithmetic. */
    public Samples<T> near(Point<T> anchor, RealArray<T> offsets) {
        return near(anchor, offsets, canWiden());
    }

    /**
     * The same.
     *
     * @param told whether a formula is to count the rounding of x with its own; if not, that is left to the caller, as for a lambda
     */
    public Samples<T> near(Point<T> anchor, RealArray<T> offsets, boolean told) {
        boolean blurred = told && !route.blurAt(anchor).isZero();
        Rounding rounding = formula ? Rounding.of(offsets.length(), blurred) : null;
        ComplexArray<T> x = route.isReal()
                ? ComplexArray.of(shifted(offsets, anchor.at()))
                : places(route.place(anchor.at()), route.slope(), offsets);
        return new Samples<>(anchor, offsets, values(problem.f(), x, rounding), rounding);
    }

    /** As {@link #near}, with guard digits from the start. It must be able to widen. */
    public Samples<T> precisely(Point<T> anchor, RealArray<T> offsets) {
        Arithmetic<T> ar = route.ar();
        Rounding rounding = Rounding.of(offsets.length(), true);
        Samples<T> places = new Samples<>(anchor, offsets, ComplexArray.of(offsets), null);
        ComplexArray<T> values = ar.round(again(
                places,
                IntStream.range(0, offsets.length()).toArray(),
                problem.guard().beyond(ar),
                rounding));
        return new Samples<>(anchor, offsets, values, rounding);
    }

    /** Some of the same samples again, in a wider arithmetic. */
    <W extends Real<W>> ComplexArray<W> again(
            Samples<T> samples, int[] indices, Arithmetic<W> wide, Rounding rounding) {
        Point<T> anchor = samples.anchor();
        RealArray<T> u = route.ar().array(indices.length, i -> samples.u().get(indices[i]));
        ComplexArray<W> x = anchor == null
                ? wide.round(route.places(u))
                : places(route.place(anchor, wide), route.slopeIn(wide), wide.round(u));
        return values(problem.samplers().in(wide), x, rounding);
    }

    private static <W extends Real<W>> ComplexArray<W> places(
            Complex<W> origin, Complex<W> slope, RealArray<W> offsets) {
        ComplexArray<W> moved = offsets.arithmetic().complexArray(offsets.length(), origin.isReal() && slope.isReal());
        moved.affine(ComplexArray.of(offsets), slope, origin);
        return moved;
    }

    static <W extends Real<W>> RealArray<W> shifted(RealArray<W> offsets, W origin) {
        if (origin.isZero()) {
            return offsets;
        }
        RealArray<W> moved = offsets.arithmetic().array(offsets.length());
        moved.affine(offsets, origin.constant(1), origin);
        return moved;
    }

    /** A value that overflow has spoilt is zero if its size is bounded, and that bound is its error. */
    private <W extends Real<W>> ComplexArray<W> values(Sampler<W> f, ComplexArray<W> x, @Nullable Rounding rounding) {
        if (rounding == null) {
            return f.sample(x);
        }
        ComplexArray<W> values = f.sample(x, rounding);
        boolean left = false;
        for (boolean out : rounding.outOfRange()) {
            left |= out;
        }
        if (left) {
            findings().leaveRange();
        }
        boolean spoilt = left && !values.largest(0, x.length()).isFinite();
        for (int j = 0; spoilt && j < x.length(); j++) {
            if (rounding.outOfRange()[j] && !values.get(j).isFinite()) {
                if (rounding.errors()[j] < Bits.UNKNOWN) {
                    values.set(j, f.arithmetic().complex(0, 0));
                } else {
                    findings().overflow();
                }
            }
        }
        return values;
    }

    /** One value on a real range, well enough to judge where f is rough. */
    public double roughly(double x) {
        return problem.f().roughly(x);
    }
}
