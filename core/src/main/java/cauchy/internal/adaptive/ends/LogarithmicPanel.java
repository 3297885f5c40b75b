package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.ChebyshevGrid;
import cauchy.internal.adaptive.panels.Diagnosis;
import cauchy.internal.adaptive.panels.Fit;
import cauchy.internal.adaptive.panels.Piece;
import cauchy.internal.adaptive.panels.Round;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.adaptive.path.Span;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.rule.Nodes;
import cauchy.internal.rule.gauss.GaussNodes;
import cauchy.internal.series.ChebyshevSeries;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of an {@link Approach} with a Chebyshev fit in s. If it stays rough when it is short, the trouble is not the one that
 * the map is for, and an ordinary panel takes over.
 */
final class LogarithmicPanel<T extends Real<T>> extends Piece<T> {
    /** A stretch up to this long in s is not halved again. */
    private static final double SHORT = 3;

    /** An ordinary panel can take over from a lambda only this many ulps from the anchor. */
    private static final double LEAST_ULPS = 0x1p12;

    /** The rounding of x is worth correcting if it makes the noise this many times as large. */
    private static final double BLURRED = 8;

    /** The nodes of the rule for the integral of the modulus. */
    private static final int MODULUS_NODES = 64;

    private final Approach<T> approach;
    private final T from;
    private final T to;

    /** The point at the start, if that is where the approach starts. */
    private final @Nullable Point<T> outer;

    private final @Nullable Witnesses<T> seen;
    private Witnesses<T> withOwn;
    private Fit<T> fit;

    /** The fit corrected for the rounding of x, once that has been found to matter. */
    private @Nullable Fit<T> corrected;

    /** The noise that the samples would have if x were exact. */
    private Magnitude own = Magnitude.ZERO;

    private boolean verified;
    private boolean doubted;

    LogarithmicPanel(Approach<T> approach, T from, T to, @Nullable Point<T> outer, @Nullable Witnesses<T> seen) {
        super(approach.setting());
        this.approach = approach;
        this.from = from;
        this.to = to;
        this.outer = outer;
        this.seen = seen;
        ChebyshevGrid<T> grid = setting.gradedGrid();
        Terms<T> terms = terms(grid.points(), Bits.OF_ZERO);
        this.withOwn = Witnesses.with(seen, terms.samples());
        this.fit = new Fit<>(setting, grid, terms.values(), reach(), noise(terms), null);
        assess();
    }

    private T half() {
        return to.sub(from).mul(0.5);
    }

    private RealArray<T> distances(RealArray<T> t) {
        RealArray<T> s = setting.ar.array(t.length());
        s.affine(t, half(), from.add(half()));
        return approach.distances(s);
    }

    private Terms<T> terms(RealArray<T> t, double floor) {
        return approach.terms(distances(t), Sharpening.Use.SUM, floor);
    }

    /** Whether the samples could be corrected for the rounding of x. */
    private boolean isCorrectable() {
        return corrected == null
                && !setting.sampling.canWiden()
                && setting.route.isReal()
                && approach.anchor().rounding().isZero()
                && fit.isResolved()
                && fit.known().exceeds(own.times(BLURRED));
    }

    /** Each sample belongs to the distance that x really had, and so does its weight. */
    private void correct() {
        RealArray<T> meant = distances(fit.grid().points());
        RealArray<T> taken = approach.rounded(meant);
        ComplexArray<T> values = approach.factors(taken);
        values.div(values, approach.factors(meant));
        ComplexArray<T> moved =
                setting.ar.complexArray(taken.length(), fit.samples().isReal());
        moved.mul(fit.samples(), values);
        taken.div(taken, meant);
        RealArray<T> shifts = approach.depths(taken);
        shifts.scale(half().reciprocal());
        Magnitude least = own.plus(fit.samples().survey().variation().times(reach()));
        corrected = new Fit<>(setting, fit.grid(), moved, reach(), fit.known(), null).corrected(shifts, least);
        assess();
    }

    /** How far the rounding of s and of its exponential may move a sample, in lengths of the stretch. */
    private Magnitude reach() {
        return from.magnitude()
                .max(to.magnitude())
                .plus(Magnitude.ONE)
                .times(setting.epsilon)
                .over(to.sub(from).magnitude());
    }

    /** Takes in the mean rounding of new samples, and returns their noise. */
    private Magnitude noise(Terms<T> terms) {
        own = own.max(terms.totalError()
                .times(2.0 / terms.length())
                .plus(terms.values().largest().times(setting.epsilon).times(Terms.ULPS)));
        return own.isFinite() ? own.plus(terms.blur(setting).over(to.sub(from).magnitude())) : own;
    }

    private void assess() {
        verified = false;
        doubted = false;
        if (!fit.samples().largest().isFinite()) {
            report(null, Magnitude.INFINITE, isFinal() ? State.STUCK : State.OPEN);
            return;
        }
        Complex<T> scale = setting.weight.factor().scale(half());
        Fit<T> best = corrected != null ? corrected : fit;
        Complex<T> value = setting.weight.integral(best.series()).mul(scale);
        Magnitude error =
                best.tail().bound().plus(best.noise()).times(scale.magnitude()).times(2);
        if (!best.isTrusted()) {
            // Between two nodes that are far apart in s, a constant f times the distance may rise to an unseen peak.
            error = error.times(
                    Magnitude.ofLog2(Math.max(0, Math.PI * half().doubleValue() / fit.degree() - 1) / Math.log(2)));
        }
        report(
                value,
                error,
                (best.isResolved() && !isCorrectable()) || isFinal()
                        ? State.ROUNDED
                        : best.isTrusted() ? State.OPEN : State.SUSPECT);
    }

    private boolean isShort() {
        return !to.sub(from).exceeds(SHORT);
    }

    /** Whether it is short, and so near the anchor that an ordinary panel could do no better. */
    private boolean isFinal() {
        return isShort()
                && !setting.sampling.canWiden()
                && approach.offset(approach.isOutwards() ? from : to)
                        .magnitude()
                        .atMost(approach.ulp().times(LEAST_ULPS));
    }

    @Override
    public void refine(Round<T> round) {

        if (!doubted && isCorrectable()) {
            correct();
            round.keep(this);
        } else if (!doubted && corrected != null && corrected.isTrusted() && 2 * fit.degree() <= setting.mostDegree()) {
            doubleIn(round);
        } else if (!doubted
                && error().isFinite()
                && (fit.isPromising(fit.bitsToGo(round.allowance(), error()))
                        || (fit.degree() == setting.gradedGrid().degree() && !isShort()))) {
            doubleIn(round);
        } else if (isShort()) {
            Point<T> start = outer != null ? outer : approach.anchor().shifted(approach.offset(from));
            round.lay(Span.between(start, approach.anchor().shifted(approach.offset(to))), withOwn);
        } else {
            halve(round);
        }
    }

    private void doubleIn(Round<T> round) {
        ChebyshevGrid<T> grid = fit.grid().finer();
        Terms<T> terms = terms(grid.fresh(), Bits.of(fit.size()));
        withOwn = Witnesses.with(withOwn, terms.samples());
        fit = new Fit<>(
                setting,
                grid,
                Fit.interleaved(fit.samples(), terms.values()),
                reach(),
                noise(terms).max(fit.known()),
                fit);
        corrected = null;
        assess();
        round.keep(this);
    }

    private void halve(Round<T> round) {
        T middle = from.add(half());
        round.keep(new LogarithmicPanel<>(approach, from, middle, outer, withOwn));
        round.keep(new LogarithmicPanel<>(approach, middle, to, null, withOwn));
    }

    @Override
    public boolean verify() {
        if (verified || !error().isFinite()) {
            return true;
        }
        verified = true;
        Approach.Sighting<T> inside = approach.sighting(seen, approach.offset(from), approach.offset(to));
        if (inside == null) {
            return true;
        }
        RealArray<T> t = inside.s();
        t.affine(t, half().reciprocal(), from.add(half()).div(half()).neg());
        double[] misfits = fit.misfits(t, inside.values()).bits();
        double explained = Bits.of(fit.explained());
        double worst = Bits.OF_ZERO;
        for (int j = 0; j < misfits.length; j++) {
            if (misfits[j] > Bits.sum(explained, inside.slack()[j])
                    && misfits[j] < Bits.UNKNOWN
                    && !t.get(j).abs().exceeds(1)) {
                worst = Math.max(worst, misfits[j]);
            }
        }
        doubted = worst > Bits.OF_ZERO;
        if (doubted) {
            Magnitude missed = Magnitude.ofLog2(worst)
                    .times(ANOMALY_MARGIN)
                    .times(setting.weight.factor().scale(half()).magnitude());
            report(value(), error().plus(missed), isFinal() ? State.ROUNDED : State.SUSPECT);
        }
        return !doubted;
    }

    @Override
    public boolean isBlank() {
        return setting.isNothing(fit.size());
    }

    @Override
    public void search(Round<T> round) {
        if (2 * fit.degree() <= setting.mostDegree()) {
            doubleIn(round);
        } else {
            halve(round);
        }
    }

    @Override
    public T modulus() {
        Nodes<T> rule = GaussNodes.legendre(setting.ar, MODULUS_NODES);
        return new ChebyshevSeries<>(fit.series())
                .at(rule.points().re())
                .abs()
                .dot(rule.weights().re())
                .mul(half())
                .mul(setting.weight.factor().abs());
    }

    @Override
    public String trouble() {
        return "f is not resolved on the way to x = " + approach.goal()
                + ", and the integral may diverge; allow more evaluations" + Diagnosis.forWave(setting);
    }
}
