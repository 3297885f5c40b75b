package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.Ends;
import cauchy.internal.adaptive.panels.Fit;
import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.adaptive.path.Witnesses;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Survey;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The terms of a double-exponential rule on one side of t = 0, outwards, and what is left out beyond them. */
final class Wing<T extends Real<T>> {
    /** The integrand times the distance must fall at least as this power of the distance, or what lies beyond is not known. */
    private static final double LEAST_RATE = 0.02;

    /** f is bounded if, this many ulps from the anchor, it grows more slowly than this power of the distance. */
    private static final double BLUR_ULPS = 8;

    private static final double BOUNDED_RATE = 0.125;

    /** Towards an infinite value the first level goes this many times as deep, which is enough for an inverse square root. */
    private static final double UNBOUNDED_DEPTH = 2;

    private final Setting<T> setting;
    private final ExponentialNodes.Kind kind;
    private final Point<T> anchor;

    /** The length to which the nodes are scaled, with the sign of their offsets. */
    private final T scale;

    /** What has been seen of f at the anchor, if the wing leads there. */
    private final Ends.Side atAnchor;

    /** The first has the node at t = 0. The others have those that each halving of the step has added. */
    private final List<Terms<T>> levels = new ArrayList<>(3);

    private ComplexArray<T> terms;
    private Survey survey;
    private Magnitude beyond = Magnitude.INFINITE;

    /** What a layer at the anchor may hold, or a {@link Cancellation} has lost. It is no reason to go on, since no deeper node would see it. */
    private Magnitude layer = Magnitude.ZERO;

    /** Whether it can go no further. */
    private boolean ended;

    /**
     * Samples the first level.
     *
     * @param depth the logarithm of the distance that is likely to be far enough
     * @param floor a size of the terms that is known from elsewhere, as {@link Bits}
     */
    Wing(
            Setting<T> setting,
            ExponentialNodes.Kind kind,
            Point<T> anchor,
            T scale,
            Ends.Side atAnchor,
            int steps,
            double depth,
            double floor) {
        this.setting = setting;
        this.kind = kind;
        this.anchor = anchor;
        this.scale = scale;
        this.atAnchor = atAnchor;
        ExponentialNodes<T> nodes = ExponentialNodes.of(setting.ar, kind, steps, false);
        double deep = atAnchor.isUnbounded()
                ? UNBOUNDED_DEPTH * Math.max(depth, -Bits.of(setting.epsilon) * Math.log(2))
                : depth;
        int found = nodes.reaching(deep);
        Terms<T> first = sample(nodes, 0, found, floor);
        levels.add(first);
        this.terms = first.values();
        this.survey = terms.survey();
        judgeEnd(nodes, first);
        if (kind != ExponentialNodes.Kind.OUTWARDS && setting.isBlurred(anchor) && growsIntoBlur(nodes, first)) {
            beyond = Magnitude.INFINITE;
            ended = true;
        }
    }

    private Terms<T> sample(ExponentialNodes<T> nodes, int from, int count, double floor) {
        RealArray<T> offsets = nodes.distances().slice(from, count);
        if (!scale.sub(1).isZero()) {
            offsets = setting.ar.array(count);
            offsets.affine(nodes.distances().slice(from, count), scale, setting.ar.zero());
        }
        return Terms.of(setting, anchor, offsets, nodes.slopes().slice(from, count), Sharpening.Use.SUM, floor);
    }

    ComplexArray<T> terms() {
        return terms;
    }

    Survey survey() {
        return survey;
    }

    /** A bound on the integral beyond the last node, for a unit length. */
    Magnitude beyond() {
        return beyond.plus(layer);
    }

    /** Goes on outwards until what is left is negligible, or it cannot. */
    void extend(int steps, Magnitude negligible) {
        while (!ended && beyond.exceeds(negligible)) {
            ExponentialNodes<T> nodes = ExponentialNodes.of(setting.ar, kind, steps, false);
            int known = terms.length();
            // The last two are taken again, so that the new ones can be judged alone.
            int count = Math.min(nodes.length() - known, steps / 2) + 2;
            Terms<T> more = sample(nodes, known - 2, count, Bits.of(survey.largest()));
            ComplexArray<T> all = setting.ar.complexArray(known - 2 + count, terms.isReal());
            all.slice(0, known).copy(terms);
            all.slice(known - 2, count).copy(more.values());
            levels.add(more);
            terms = all;
            survey = terms.survey();
            judgeEnd(nodes, more);
        }
    }

    /** Finds what lies beyond the latest terms from their rate of decay. Far out many a harmless function overflows, which ends the wing. */
    private void judgeEnd(ExponentialNodes<T> nodes, Terms<T> latest) {
        int start = terms.length() - latest.length();
        int count = terms.length();
        ended = count == nodes.length();
        if (!survey.isFinite()) {
            ended = true;
            // Zeros just before it may be the same overflow, in a divisor.
            while (count > 0
                    && (!terms.size(count - 1).isFinite()
                            || terms.size(count - 1).isZero())) {
                count--;
            }
            terms = terms.slice(0, count);
            survey = terms.survey();
            levels.set(levels.size() - 1, latest.slice(0, Math.max(1, count - start)));
        }
        if (count < 3 || !survey.isFinite()) {
            beyond = Magnitude.INFINITE;
            ended = true;
            return;
        }
        Magnitude last = mass(nodes, count - 1);
        double rate = last.isZero()
                ? 1
                : Bits.of(mass(nodes, count - 3).over(last))
                        * Math.log(2)
                        / Math.abs(nodes.logs()[count - 1] - nodes.logs()[count - 3]);
        beyond = rate > LEAST_RATE ? last.times(2 / Math.min(1, rate)) : Magnitude.INFINITE;
        if (count - start >= 3) {
            Magnitude unexplained = unexplained(
                    latest.slice(0, count - start), nodes.distances().size(count - 1));
            layer = atAnchor.value().isFinite() ? unexplained : Magnitude.ZERO;
            beyond = atAnchor.value().isFinite() ? beyond : beyond.plus(unexplained);
        }
        int alive = last.isZero() && !setting.sampling.isFormula() ? terms.above(Magnitude.ZERO, count) : 0;
        if (alive > 0) {
            // A lambda may have cancelled to zero, and lost the rest.
            layer = layer.plus(mass(nodes, alive - 1).times(2));
        }
    }

    /** The last nodes round to the anchor, and have its value. That may only stand in for an infinity, as the last ones before them show. */
    private boolean growsIntoBlur(ExponentialNodes<T> nodes, Terms<T> first) {
        double depth = -Bits.of(setting.route
                        .blurAt(anchor)
                        .times(setting.epsilon)
                        .times(BLUR_ULPS)
                        .over(scale.magnitude()))
                * Math.log(2);
        int j = Math.min(nodes.reaching(depth) - 1, first.length()) - 1;
        ComplexArray<T> f = first.samples().values();
        return j >= 2
                && depth > 0
                && !f.size(j - 2).isZero()
                && Bits.of(f.size(j).over(f.size(j - 2))) * Math.log(2)
                        > BOUNDED_RATE * (nodes.logs()[j - 2] - nodes.logs()[j]);
    }

    /** The integrand times the distance. */
    private Magnitude mass(ExponentialNodes<T> nodes, int j) {
        return terms.size(j).times(nodes.distances().size(j).over(nodes.slopes().size(j)));
    }

    /** What may lie nearer still, to judge by f at the anchor. */
    private Magnitude unexplained(Terms<T> latest, Magnitude distance) {
        int last = latest.length() - 1;
        Magnitude f = latest.samples().values().size(last);
        if (!atAnchor.value().isFinite()) {
            return !atAnchor.isUnbounded() || ended || growsIntegrably(latest) ? Magnitude.ZERO : Magnitude.INFINITE;
        }
        ComplexArray<T> weight = latest.weight();
        return atAnchor.value().exceeds(f.times(2))
                ? atAnchor.value().times(distance).times(weight == null ? Magnitude.ONE : weight.size(last))
                : Magnitude.ZERO;
    }

    /** Whether the last steps of f account for an infinity at the anchor. Steps show a weak pole under a constant, where values would not. */
    private boolean growsIntegrably(Terms<T> latest) {
        int last = latest.length() - 1;
        ComplexArray<T> f = latest.samples().values();
        RealArray<T> offsets = latest.samples().u();
        Magnitude step = f.get(last).sub(f.get(last - 1)).magnitude();
        Magnitude before = f.get(last - 1).sub(f.get(last - 2)).magnitude();
        double nearer = Bits.of(offsets.size(last - 1).over(offsets.size(last)));
        return !step.isZero() && Bits.of(step.over(before)) < (1 - LEAST_RATE) * nearer;
    }

    /** Drops the outer terms whose sum is negligible, but for the first of them, so that no finer level samples there. */
    void trim(int steps, Magnitude negligible) {
        int count = Math.max(3, terms.above(negligible.times((double) steps / terms.length()), terms.length()) + 2);
        if (count < terms.length()) {
            beyond = beyond.plus(
                    terms.total(count - 1, terms.length() + 1 - count).times(2.0 / steps));
            terms = terms.slice(0, count);
        }
    }

    /** Halves the step, to so many a unit. */
    void refine(int steps, double floor) {
        Terms<T> fresh = sample(ExponentialNodes.of(setting.ar, kind, steps, true), 0, terms.length() - 1, floor);
        levels.add(fresh);
        terms = Fit.interleaved(terms, fresh.values());
        survey = terms.survey();
    }

    /**
     * The sum of the errors that rounding puts into the integral, for a unit length.
     *
     * @param halved whether the step has been halved, so that the last level stands for all
     */
    Magnitude noise(int steps, boolean halved) {
        Magnitude noise = Magnitude.ZERO;
        for (int i = halved ? levels.size() - 1 : 0; i < levels.size(); i++) {
            Terms<T> level = levels.get(i);
            noise = noise.plus(level.totalError().times((halved ? 2.0 : 1.0) / steps))
                    .plus(level.blur(setting).over(scale.magnitude()));
        }
        return noise;
    }

    /** A list of witnesses, with all of its samples. */
    @Nullable
    Witnesses<T> testify(@Nullable Witnesses<T> seen) {
        Witnesses<T> all = seen;
        for (Terms<T> level : levels) {
            all = Witnesses.with(all, level.samples());
        }
        return all;
    }
}
