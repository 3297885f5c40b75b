package cauchy.internal.adaptive.ends;

import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Ladder} tells of the integral from each of its rungs on. It can be bounded, if the integrand goes on falling. It can be
 * summed, if the integrand has an {@link Asymptote}; the error is then how far the rungs stray from that, at every scale down to the
 * last. The better of the two counts.
 */
final class Extrapolation<T extends Real<T>> {
    /** A decay this fast in s is that of a bounded f, or better. It needs no steady rate. */
    private static final double SAFE_RATE = 0.75;

    /** That is judged against so many rungs before the last two, since an oscillation may make any one small. */
    private static final int ENVELOPE = 5;

    /**
     * The drift of the rate r is r'/r^2, which is 1/m for a decay like s^-m. It leaves that share of the sum in doubt, and from 1 on the
     * integral diverges. Beyond this nothing is claimed.
     */
    private static final double MOST_DRIFT = 0.25;

    /** The margin on what the drift leaves in doubt. */
    private static final double MARGIN = 4;

    /** The margin on a sum over the rungs, which is already twice the trapezoidal one. */
    private static final double SUM_MARGIN = 1.25;

    /** Rungs that are further apart than this in s may hide a peak. */
    private static final double WIDE_GAP = 3;

    /** f at the anchor is accounted for if it is no more than this many times f at the last rung. */
    private static final double LEVEL = 1.25;

    /** A rate is steady if it changes by less than this share from one rung to the next. */
    private static final double STEADY = 0.05;

    private final Ladder<T> ladder;
    private final Magnitude atAnchor;
    private final int last;
    private final double[] s;

    // All these are Bits.
    private final double[] bounds;
    private final double[] strays;
    private final double[] doubts;

    private final @Nullable Asymptote<T> asymptote;
    private boolean explained = true;

    /**
     * Works out the errors.
     *
     * @param atAnchor the size of f at the anchor, which is infinite if it has none
     */
    Extrapolation(Ladder<T> ladder, Magnitude atAnchor, @Nullable Asymptote<T> form) {
        this.ladder = ladder;
        this.atAnchor = atAnchor;
        this.last = ladder.count - 1;
        this.s = new double[ladder.depths.length()];
        ladder.depths.toDoubles(s);

        Magnitude emerging = atAnchor.isFinite() && !ladder.approach.isOutwards() ? Magnitude.ZERO : ladder.emerging();
        Magnitude beyond = beyond().plus(emerging.isFinite() ? Magnitude.ZERO : emerging);
        Magnitude unseen = unseen().plus(emerging).plus(ladder.vanished);
        this.bounds = sums(ladder.sizes, beyond.plus(unseen));
        this.asymptote = beyond.isFinite() ? form : null;
        if (asymptote == null) {
            this.strays = ladder.sizes;
            this.doubts = bounds;
            return;
        }
        ComplexArray<T> gaps = asymptote.at(ladder.depths.slice(0, last + 1), ladder.values.isReal());
        gaps.sub(gaps, ladder.values);
        this.strays = gaps.bits();

        this.doubts = sums(strays, doubt(asymptote).plus(unseen));
    }

    /** This, or one with a richer asymptote if that does better from a rung on. */
    Extrapolation<T> bestFrom(int k, Magnitude allowed) {
        Extrapolation<T> two = better(k < 2 ? null : Asymptote.twoPowers(ladder, k - 2), k);
        return two.error(k).atMost(allowed)
                ? two
                : two.better(k < 1 ? null : Asymptote.withLogarithm(ladder, k - 1), k);
    }

    private Extrapolation<T> better(@Nullable Asymptote<T> form, int k) {
        Extrapolation<T> other = form == null ? this : new Extrapolation<>(ladder, atAnchor, form);
        return error(k).exceeds(other.error(k).times(MARGIN)) ? other : this;
    }

    /** From each rung on, the integral of a function that stays below the sum of its neighbouring heights and the rungs' rounding. */
    private double[] sums(double[] heights, Magnitude beyond) {
        double[] sums = new double[last + 1];
        sums[last] = Bits.of(beyond);
        for (int k = last - 1; k >= 0; k--) {
            double height =
                    Bits.sum(Math.max(Bits.sum(heights[k], heights[k + 1]), hidden(heights, k)), ladder.errors[k + 1]);
            sums[k] = Bits.sum(sums[k + 1], height + Bits.of(SUM_MARGIN * (s[k + 1] - s[k])));
        }
        return sums;
    }

    /** Between rungs that are far apart, a constant f on the side nearer the anchor may rise, times the distance, to an unseen peak. */
    private double hidden(double[] heights, int k) {
        int near = ladder.approach.isOutwards() ? k : k + 1;
        int nearer = ladder.approach.isOutwards() ? k - 1 : k + 2;
        double gap = s[k + 1] - s[k];
        if (gap < WIDE_GAP) {
            return Bits.OF_ZERO;
        }
        double rise = nearer < 0 || nearer > last
                ? 1
                : (heights[near] - heights[nearer]) * Math.log(2) / Math.abs(s[near] - s[nearer]);
        return rise >= SAFE_RATE ? heights[near] + gap / Math.log(2) - Bits.of(gap) : Bits.OF_ZERO;
    }

    private Magnitude size(int k) {
        return ladder.values.size(k);
    }

    private double rateBetween(int near, int far) {
        return size(near).over(size(far)).log2() * Math.log(2) / (s[far] - s[near]);
    }

    /** Whether the last rungs fall at all. */
    private boolean falls() {
        return rateBetween(last - 2, last) > Asymptote.LEAST_RATE;
    }

    /** Whether the rungs show a power that is not integrable, and no mere rise before a fall, or overflow beside a tiny anchor. */
    boolean diverges() {
        double far = rateBetween(last - 1, last);
        Magnitude anchor = ladder.approach.anchor().at().magnitude();
        return !falls()
                && far - rateBetween(last - 2, last - 1) <= STEADY * Math.abs(far) + Asymptote.LEAST_RATE
                && (anchor.isZero() || anchor.exceeds(ladder.terms.samples().u().size(last)));
    }

    /** A bound on the integral beyond the last rung. */
    private Magnitude beyond() {
        Magnitude size = size(last).plus(ladder.error(last));
        // A rung with no digit was kept only because its error is negligible, or because no rung has one.
        boolean safe = ladder.sizes[last] <= ladder.errors[last]
                && (ladder.terms.errors() == null
                        || ladder.approach.setting().sampling.canWiden()
                        || ladder.errors[last] <= Math.max(ladder.errors[last - 2], Ladder.FAINT_BITS));
        Magnitude f = ladder.terms.samples().values().size(last);
        safe |= ladder.terms.weight() == null
                && !atAnchor.isZero()
                && f.atMost(atAnchor.times(LEVEL))
                && atAnchor.atMost(f.times(LEVEL));
        for (int k = Math.max(0, last - 1 - ENVELOPE); k < last - 1 && !safe; k++) {
            safe = (ladder.sizes[k] - ladder.sizes[last]) * Math.log(2) >= SAFE_RATE * (s[last] - s[k]);
        }
        if (safe) {
            return size.max(size(last - 1).times(Magnitude.ofLog2((s[last - 1] - s[last]) / Math.log(2))))
                    .times(2 / SAFE_RATE);
        }
        double near = rateBetween(last - 2, last - 1);
        double far = rateBetween(last - 1, last);
        double drift = (near - far) / (near * far * (s[last] - s[last - 2]) / 2);
        return Math.min(near, far) > Asymptote.LEAST_RATE && Math.abs(drift) < MOST_DRIFT
                ? size.times(2 / far)
                : Magnitude.INFINITE;
    }

    /** What may lie between the last rung and the anchor, beyond what the rungs lead one to expect. */
    private Magnitude unseen() {
        Approach<T> approach = ladder.approach;
        Magnitude distance = ladder.terms.samples().u().size(last);
        Magnitude unseen = Magnitude.ZERO;
        if (atAnchor.isFinite()
                && atAnchor.exceeds(ladder.terms.samples().values().size(last).times(LEVEL))) {
            ComplexArray<T> weight = ladder.terms.weight();
            unseen = atAnchor.times(distance)
                    .times(weight == null ? Magnitude.ONE : weight.size(last))
                    .times(2);
        }
        // Without guard digits, nothing tells what lies between the anchor and the number nearest to it.
        Magnitude rounding = approach.anchor().rounding();
        if (ladder.isSharp()
                && approach.setting().isBlurred(approach.anchor())
                && !approach.isOutwards()
                && !rounding.isZero()
                && falls()) {
            double rate = Math.min(1, rateBetween(last - 2, last));
            unseen = unseen.plus(size(last)
                    .times(Magnitude.ofLog2(rate * rounding.over(distance).log2()))
                    .times(2 / rate));
        }
        return unseen;
    }

    /** The error of the asymptote beyond the last rung, from the curvature that the rung before it shows, and their rounding. */
    private Magnitude doubt(Asymptote<T> form) {
        double r = Math.min(1, form.rate());
        double near = s[last - 1] - s[last - 2];
        double far = s[last] - s[last - 1];
        Magnitude rounding =
                ladder.error(last).over(size(last)).plus(ladder.error(last - 2).over(size(last - 2)));
        Magnitude curvature = Magnitude.ofLog2(
                1 + Math.max(strays[last - 1] - ladder.sizes[last - 1], strays[last - 2] - ladder.sizes[last - 2]));
        explained = curvature.atMost(rounding.times(MARGIN * MARGIN));
        Magnitude drift = curvature.times(MARGIN / (near * far) * (1 / r + far) / r);
        Magnitude rest = form.integral(ladder.depths.get(last))
                .magnitude()
                .max(size(last).times(1 / r));
        return drift.exceeds(Magnitude.ONE)
                ? Magnitude.INFINITE
                : drift.plus(rounding.times(1 + 1 / (r * (near + far)))).times(rest);
    }

    /** The asymptote, if the integral from a rung on is summed and not just bounded. */
    @Nullable
    Asymptote<T> summedFrom(int k) {
        return bounds[k] > doubts[k] ? asymptote : null;
    }

    Magnitude error(int k) {
        return Magnitude.ofLog2(errorBits(k));
    }

    double errorBits(int k) {
        return Math.min(bounds[k], doubts[k]);
    }

    /** Whether nothing but rounding keeps the deepest rungs from telling more. */
    boolean isExplained() {
        return explained || ladder.endsInRounding;
    }

    /** How far the rungs about some s are from what is claimed from a rung on. */
    Magnitude allowed(int from, double depth) {
        double[] heights = summedFrom(from) != null ? strays : ladder.sizes;
        int k = from;
        while (k < last && s[k + 1] < depth) {
            k++;
        }
        return Magnitude.ofLog2(1 + Math.max(heights[k], heights[Math.min(last, k + 1)]))
                .plus(ladder.error(k).times(MARGIN * (1 + Math.abs(depth))));
    }
}
