package cauchy.internal.adaptive;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is left of an {@link Approach} beyond some s. Three samples tell how fast the integrand falls there. Refining it lays the
 * next panel, so ordinarily it just shrinks until it is negligible. Only when it is very deep, or a lambda's rounding bars the
 * way, is it taken to be a pure power of the distance and summed.
 */
final class Remainder<T extends Real<T>, W extends Real<W>> implements Piece<T> {
    /** Whatever f does nearer in, the way to infinity is sampled this far, a factor of a million, in panels this long. */
    static final double LEAST_REACH = 14;

    private static final double SHORT_PANEL = 2;

    /** The samples are at most this far apart in s. */
    private static final double WIDEST_STEP = 40;

    /** A power is trusted from this many decades a digit on. */
    private static final double TRUSTED_DECADES = 2;

    /** A slower decay than this in s is none. */
    private static final double LEAST_RATE = 1e-9;

    /** The margin on the disagreement between the two rates. */
    private static final double MARGIN = 4;

    private final Approach<T, W> approach;
    private final double start;
    private final double shrink;
    private final Share<T> share;
    private final boolean blank;
    private final @Nullable NotFiniteException obstacle;

    /**
     * The remainder from a start on.
     *
     * @param shrink below 1 if f has been found not to be finite further on, so that steps must be shorter
     */
    Remainder(Approach<T, W> approach, double start, double shrink) {
        this(approach, start, shrink, null);
    }

    private Remainder(Approach<T, W> approach, double start, double shrink, @Nullable NotFiniteException obstacle) {
        this.approach = approach;
        this.start = start;
        this.shrink = shrink;
        this.obstacle = obstacle;
        double room = approach.limit() - start;
        double step = Math.min(Math.min(WIDEST_STEP, Math.max(SHORT_PANEL, start / 2)) * shrink, room / 2);
        Arithmetic<T> ar = approach.ar();
        boolean barred = shrink < 0.01 || room < 2 * length();
        if (approach.isOutwards() && start < LEAST_REACH && !barred) {
            blank = true;
            share = new Share<>(ar.complex(0, 0), ar.of(Double.POSITIVE_INFINITY), State.OPEN);
            return;
        }
        // With no room ahead, the samples are taken behind.
        double first = obstacle != null || step < 1 ? start - 2 * SHORT_PANEL : start;
        double gap = first < start ? SHORT_PANEL : step;
        List<Approach.Probe<T>> g = IntStream.range(0, 3)
                .mapToObj(i -> approach.probe(first + i * gap))
                .toList();
        blank = g.stream().allMatch(probe -> Piece.isNothing(probe.value().norm1(), ar));
        Share<T> bound = bound(g, barred ? State.STUCK : State.OPEN);
        Share<T> summed = summed(g, bound.state());
        T blur = barred
                ? ar.zero()
                : approach.blur(start + length())
                        .add(approach.rounding(start + length()))
                        .mul(2 * length());
        boolean trusted = barred || approach.isBlurred() || start > TRUSTED_DECADES * ar.digits() * Math.log(10);
        Share<T> best = trusted && summed.error().lessThan(bound.error()) ? summed : bound;
        T error = best.error().add(hidden(g)).add(approach.rounding(start).mul(2 * length()));
        T unseen = approach.unseen();
        share = new Share<>(
                best.value(), error.add(unseen), error.lessThan(blur.add(unseen)) ? State.STUCK : best.state());
    }

    private double length() {
        boolean careful = approach.isBlurred() || (approach.isOutwards() && start < LEAST_REACH);
        return shrink * (careful ? SHORT_PANEL : Math.max(SHORT_PANEL, Math.min(start, approach.limit() / 8)));
    }

    /** The rate of decay between two samples, which is complex if their ratio is. */
    private static <T extends Real<T>> Complex<T> rate(Approach.Probe<T> near, Approach.Probe<T> far) {
        return near.value().div(far.value()).log().div(Complex.of(far.s().sub(near.s())));
    }

    /** No value, and a bound that assumes only that the integrand goes on falling. */
    private Share<T> bound(List<Approach.Probe<T>> g, State state) {
        Arithmetic<T> ar = approach.ar();
        T last = g.get(2).value().norm1();
        T rate = rate(g.get(1), g.get(2)).re();
        T beyond = last.isZero() ? last : rate.exceeds(LEAST_RATE) ? last.div(rate) : ar.of(Double.POSITIVE_INFINITY);
        T within = Stream.concat(g.stream(), straddled(g))
                .filter(probe -> probe.s().exceeds(start - 1))
                .map(probe -> probe.value().norm1())
                .reduce(last, Real::max)
                .mul(g.get(2).s().sub(g.get(0).s()));
        return new Share<>(ar.complex(0, 0), within.add(beyond).mul(2), state);
    }

    /** Without guard digits, the rungs of the ladder between the three samples, which may have seen a peak that those miss. */
    private Stream<Approach.Probe<T>> straddled(List<Approach.Probe<T>> g) {
        return approach.isUnguarded()
                ? approach.ladder().stream()
                        .filter(rung -> rung.s().exceeds(g.get(0).s())
                                && rung.s().lessThan(g.get(2).s())
                                && rung.value().isFinite())
                : Stream.empty();
    }

    /** A bound on a layer at the point that is too thin for the three samples, from how far deeper ones stray from what they foretell. */
    private T hidden(List<Approach.Probe<T>> g) {
        Approach.Probe<T> last = g.get(2);
        Complex<T> rate = rate(g.get(1), last);
        T sum = approach.ar().zero();
        for (Approach.Probe<T> deep : approach.ladder()) {
            if (deep.s().exceeds(last.s()) && deep.value().isFinite()) {
                Complex<T> foretold = rate.isFinite()
                        ? last.value().mul(rate.scale(last.s().sub(deep.s())).exp())
                        : last.value().constant(0);
                sum = sum.add(deep.value()
                        .sub(foretold)
                        .norm1()
                        .sub(foretold.norm1().mul(deep.blur()))
                        .max(approach.ar().zero()));
            }
        }
        return sum.mul(Math.exp(approach.rung()));
    }

    /** The sum for a pure power. The two rates disagree by the curvature, which tells the more the further the decay carries it. */
    private Share<T> summed(List<Approach.Probe<T>> g, State state) {
        Complex<T> near = rate(g.get(0), g.get(1));
        Complex<T> far = rate(g.get(1), g.get(2));
        Complex<T> value =
                g.get(0).value().mul(far.scale(g.get(0).s().sub(start)).exp()).div(far);
        T folds = far.re().mul(g.get(1).s().sub(g.get(0).s()));
        T doubt = near.sub(far)
                .abs()
                .div(far.re())
                .add(approach.ar().epsilon().mul(start + 8))
                .mul(folds.add(folds.reciprocal()).add(1))
                .mul(MARGIN);
        // Samples that leave no digit of the sum are not those of a power, and may straddle a peak.
        boolean decays =
                far.re().exceeds(LEAST_RATE) && (approach.isUnguarded() ? doubt.lessThan(1) : doubt.isFinite());
        return new Share<>(
                value, decays ? value.abs().mul(doubt) : approach.ar().of(Double.POSITIVE_INFINITY), state);
    }

    @Override
    public Share<T> share() {
        return share;
    }

    @Override
    public List<Piece<T>> refine() {
        try {
            return List.of(
                    Panel.of(approach, approach.span(start, start + length())),
                    new Remainder<>(approach, start + length(), shrink, obstacle));
        } catch (NotFiniteException e) {
            // Far enough out, many a harmless function overflows. Creep up to that place, and judge what is left from
            // there.
            if (start == 0 && shrink < 0.05) {
                throw e;
            }
            return List.of(new Remainder<>(approach, start, shrink / 4, e));
        }
    }

    @Override
    public boolean isBlank() {
        return blank;
    }

    @Override
    public List<Piece<T>> search() {
        return share.state() == State.OPEN && start < 2 * LEAST_REACH ? refine() : List.of(this);
    }

    @Override
    public T modulus() {
        return share.value().abs();
    }

    @Override
    public String trouble() {
        return obstacle == null
                ? diagnosis()
                : obstacle.wasNaN() ? obstacle.getMessage() : diagnosis() + " (" + obstacle.getMessage() + ")";
    }

    private String diagnosis() {
        String place = approach.goal();
        if (approach.isOutwards()) {
            return "the integrand does not decay fast enough towards x = " + place
                    + ", and the integral may diverge; if it oscillates, declare that with omega";
        }
        return share.error().isFinite()
                ? "the singularity at x = " + place + " is too strong to resolve; declare it with alpha or beta"
                : "the integral diverges at x = " + place
                        + "; if that is inside the range, declare a pole there for a principal value";
    }
}
