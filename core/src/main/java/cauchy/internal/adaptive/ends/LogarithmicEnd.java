package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.Diagnosis;
import cauchy.internal.adaptive.panels.Ends;
import cauchy.internal.adaptive.panels.Piece;
import cauchy.internal.adaptive.panels.Round;
import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.function.NotFiniteException;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is left of an {@link Approach} beyond the panels laid so far, as its {@link Ladder} shows it. Refining it lays panels down to a
 * rung from which the {@link Extrapolation} is good enough. For a lambda beside a point other than 0, deeper panels gain less than the
 * rounding of x costs them, so it stops where the two balance.
 */
final class LogarithmicEnd<T extends Real<T>> extends Piece<T> {
    /** Whatever the rungs show, panels cover this much of s: a factor of a thousand inwards, and of a million outwards. */
    private static final double LEAST_INWARDS = 6;

    private static final double LEAST_OUTWARDS = 14;

    /** The first panel inwards is this long in s, and each later one this many times what lies before it. */
    private static final double FIRST_LENGTH = 5;

    private static final double GROWTH = 3;

    /** Rungs could straddle a peak or a singular point, so panels go on until what they claim is this share of what is allowed. */
    private static final double CAUTION = 0x1p-14;

    /** An asymptote of more than one term is fitted from at least this many rungs before the last. */
    private static final int CHECKING_RUNGS = 7;

    /** A witness may be this many times further from what is claimed than the rungs about it. */
    private static final double WITNESS_MARGIN = 4;

    private final Approach<T> approach;
    private final Point<T> outer;
    private final T start;
    private final Ends.Side atAnchor;
    private final @Nullable Witnesses<T> earlier;
    private final Witnesses<T> seen;
    private final Ladder<T> ladder;

    /** The noise that a panel would have between each rung and the one before, as {@link Bits}. */
    private final double[] noises;

    private final double[] depths;
    private final Magnitude factor;
    private @Nullable Extrapolation<T> beyond;

    /** The rung that the panels have reached, or -1. */
    private int reached = -1;

    /** The s that they must reach. */
    private double least;

    private boolean verified;

    private LogarithmicEnd(Approach<T> approach, Point<T> outer, Ends.Side atAnchor, @Nullable Witnesses<T> earlier) {
        super(approach.setting());
        this.approach = approach;
        this.outer = outer;
        this.atAnchor = atAnchor;
        this.earlier = earlier;
        this.start = approach.depth(approach.anchor().distanceTo(outer).abs());
        this.least = start.doubleValue() + (approach.isOutwards() ? LEAST_OUTWARDS : LEAST_INWARDS);
        Ladder<T> first = Ladder.of(approach, start.doubleValue(), atAnchor.isUnbounded());
        Extrapolation<T> told = extrapolate(first);
        Magnitude negligible = first.values.largest(0, first.count).times(setting.epsilon);
        boolean enough = first.isComplete
                || (told != null
                        && first.values
                                .size(first.count - 1)
                                .max(told.error(first.count - 1))
                                .atMost(negligible));
        this.ladder = enough ? first : Ladder.of(approach, start.doubleValue(), true);
        this.beyond = enough ? told : extrapolate(ladder);
        this.seen = Witnesses.with(earlier, ladder.terms.samples());
        this.factor = setting.weight.factor().magnitude();
        this.depths = new double[ladder.depths.length()];
        ladder.depths.toDoubles(depths);
        this.noises = noises();
    }

    private @Nullable Extrapolation<T> extrapolate(Ladder<T> rungs) {
        return rungs.count < Ladder.LEAST_RUNGS
                ? null
                : new Extrapolation<>(rungs, atAnchor.value(), Asymptote.power(rungs));
    }

    /** Adds the pieces between a singular point and another. */
    static <T extends Real<T>> void towards(
            Setting<T> setting,
            Point<T> anchor,
            Point<T> outer,
            Ends.Side atAnchor,
            @Nullable Witnesses<T> seen,
            Round<T> round) {
        new LogarithmicEnd<>(
                        new Approach<>(setting, anchor, anchor.distanceTo(outer).signum(), false),
                        outer,
                        atAnchor,
                        seen)
                .refine(round);
    }

    /** Adds the pieces from a point to infinity, away from an anchor. */
    static <T extends Real<T>> void beyond(
            Setting<T> setting, Point<T> anchor, Point<T> inner, @Nullable Witnesses<T> seen, Round<T> round) {
        new LogarithmicEnd<>(
                        new Approach<>(setting, anchor, anchor.distanceTo(inner).signum(), true),
                        inner,
                        Ends.Side.INFINITY,
                        seen)
                .refine(round);
    }

    private double depth(int k) {
        return k < 0 ? start.doubleValue() : depths[k];
    }

    private Magnitude errorFrom(int k) {
        return Objects.requireNonNull(beyond).error(k).times(factor);
    }

    /** The first rung from which the error is allowed, or else that with the least error, the noise of the panels to it included. */
    private int target(Magnitude allowed) {
        Extrapolation<T> told = Objects.requireNonNull(beyond);
        double enough = Bits.of(allowed.over(factor));
        int best = reached;
        double lowest = reached >= 0 && depth(reached) >= least ? told.errorBits(reached) - 1 : Bits.UNKNOWN;
        double noise = Bits.OF_ZERO;
        for (int k = reached + 1; k < ladder.count; k++) {
            noise = Bits.sum(noise, noises[k]);
            double total = Bits.sum(told.errorBits(k), noise);
            if ((depths[k] >= least || k == ladder.count - 1) && total < lowest) {
                best = k;
                lowest = total;
                if (told.errorBits(k) <= enough) {
                    break;
                }
            }
        }
        return best;
    }

    /** The deepest rung that panels could reach with little noise, and that leaves enough others to check an asymptote. */
    private int quietRung(Magnitude allowed) {
        int k = Math.max(0, reached);
        double enough = Bits.of(allowed.over(factor));
        double noise = Bits.OF_ZERO;
        for (; k < ladder.count - CHECKING_RUNGS; k++) {
            noise = Bits.sum(noise, noises[k + 1]);
            if (noise > enough && depth(k) >= least) {
                break;
            }
        }
        return k;
    }

    private double[] noises() {
        double[] found = new double[ladder.count];
        boolean blurred = !approach.isOutwards() && setting.isBlurred(approach.anchor()) && ladder.count > 1;
        double[] steps = blurred ? ladder.terms.slice(0, ladder.count).steps().bits() : found;
        double ulp = Bits.of(approach.ulp());
        for (int k = 0; k < found.length; k++) {
            double own = !ladder.hasErrors() ? Bits.OF_ZERO : ladder.errors[k] + Bits.of(depth(k) - depth(k - 1));
            found[k] = blurred && k > 0 ? Bits.sum(own, steps[k - 1] + ulp) : own;
        }
        return found;
    }

    @Override
    public void refine(Round<T> round) {
        round.keep(this);
        if (beyond == null || !beyond.error(ladder.count - 1).isFinite()) {
            report(null, Magnitude.INFINITE, State.STUCK);
            return;
        }
        Magnitude own =
                ladder.values.largest(reached + 1, ladder.count - reached - 1).times(factor);
        Magnitude allowed = round.allowance().max(own.times(setting.tolerance)).times(0.25);
        int quiet = quietRung(allowed);
        if (errorFrom(quiet).exceeds(allowed)) {
            Extrapolation<T> better = beyond.bestFrom(quiet, allowed);
            // The rungs that an asymptote was fitted to cannot vouch for it.
            least = better.equals(beyond) ? least : Math.max(least, depth(quiet));
            beyond = better;
        }
        int goal = target(allowed.times(CAUTION).max(own.times(setting.epsilon)));
        for (int k = reached + 1; k <= goal; k++) {
            double laid = depth(reached) - depth(-1);
            double length = approach.isOutwards() && laid < LEAST_OUTWARDS ? 1 : Math.max(FIRST_LENGTH, GROWTH * laid);
            if (k == goal
                    || (depth(k) - depth(reached) >= length
                            && depth(goal) - depth(k) > length * (approach.isOutwards() ? 0.5 : 0.7))) {
                round.keep(new LogarithmicPanel<>(
                        approach,
                        reached < 0 ? start : ladder.depths.get(reached),
                        ladder.depths.get(k),
                        reached < 0 ? outer : null,
                        seen));
                reached = k;
            }
        }
        least = Math.min(least, depth(ladder.count - 1));
        verified = false;
        Asymptote<T> form = beyond.summedFrom(reached);
        report(
                form == null ? null : form.integral(ladder.depths.get(reached)).mul(setting.weight.factor()),
                errorFrom(reached),
                target(Magnitude.ZERO) > reached ? State.OPEN : beyond.isExplained() ? State.ROUNDED : State.STUCK);
    }

    @Override
    public boolean verify() {
        if (verified || beyond == null || reached < 0) {
            return true;
        }
        verified = true;
        Approach.Sighting<T> inside = approach.sighting(
                earlier,
                ladder.terms.samples().u().get(reached),
                ladder.terms.samples().u().get(ladder.count - 1));
        if (inside == null) {
            return true;
        }
        ComplexArray<T> gaps = inside.values();
        Asymptote<T> form = beyond.summedFrom(reached);
        if (form != null) {
            gaps.sub(gaps, form.at(inside.s(), gaps.isReal()));
        }
        Magnitude missed = Magnitude.ZERO;
        for (int j = 0; j < gaps.length(); j++) {
            double s = inside.s().get(j).doubleValue();
            Magnitude gap = gaps.size(j);
            if (gap.isFinite()
                    && gap.exceeds(beyond.allowed(reached, s)
                            .times(WITNESS_MARGIN)
                            .plus(Magnitude.ofLog2(inside.slack()[j])))) {
                missed = missed.plus(gap);
                least = Math.min(Math.max(least, s), depth(ladder.count - 1));
            }
        }
        if (!missed.isZero()) {
            report(value(), error().plus(missed.times(WITNESS_MARGIN).times(factor)), State.SUSPECT);
        }
        return missed.isZero();
    }

    @Override
    public boolean isBlank() {
        return setting.isNothing(ladder.values.largest(0, ladder.count));
    }

    @Override
    public void search(Round<T> round) {
        round.keep(this);
    }

    @Override
    public T modulus() {
        Complex<T> value = value();
        return value == null ? setting.ar.zero() : value.abs();
    }

    @Override
    public boolean lacksDigits() {
        return ladder.count < ladder.values.length()
                || (ladder.endsInRounding && atAnchor.value().isFinite())
                || super.lacksDigits();
    }

    @Override
    public String trouble() {
        NotFiniteException obstacle = ladder.obstacle;
        return obstacle == null
                ? diagnosis()
                : obstacle.wasNaN() && ladder.count < Ladder.LEAST_RUNGS
                        ? obstacle.getMessage()
                        : obstacle.wasNaN() && isAtLimit() && !approach.isOutwards()
                                ? obstacle.getMessage()
                                        + "; check the range, and write a limit such as sqrt(2) as a formula, or else the integral may diverge there"
                                : diagnosis() + " (" + obstacle.getMessage() + ")";
    }

    private String diagnosis() {
        String place = approach.goal();
        if (approach.isOutwards()) {
            return "the integrand does not decay fast enough towards x = " + place + ", and the integral may diverge"
                    + Diagnosis.forWave(setting);
        }
        if (error().isFinite()) {
            return "the singularity at x = " + place + " is too strong to resolve; declare it with alpha or beta";
        }
        return (beyond != null && beyond.diverges()
                        ? "the integral diverges at x = "
                        : "the integral may diverge at x = ")
                + place
                + (isAtLimit() ? "" : "; " + Diagnosis.forSingularPoint(setting));
    }

    private boolean isAtLimit() {
        return approach.anchor().equals(setting.route.from())
                || approach.anchor().equals(setting.route.to());
    }
}
