package cauchy.internal.adaptive.landmarks;

import cauchy.internal.adaptive.path.Dip;
import cauchy.internal.function.Feature;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Zero;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the kinks, singular points and narrow peaks of a formula on a real range, from its {@link Feature}s. */
final class Landmarks<T extends Real<T>> {
    /** The cells of the grid on a finite range, and of each zoom into a peak. */
    private static final int CELLS = 64;

    /** The grid on an infinite range is uniform in asinh(x), out to about 1e17, in this many cells a side. */
    private static final int INFINITE_CELLS = 256;

    private static final double INFINITE_REACH = 40;

    /** For a part that is still heading for its mark there, the grid goes on to about 1e295 in so many cells of this length. */
    private static final int FAR_CELLS = 64;

    private static final double FAR_STEP = 10;

    /** A peak narrower than this share of the range, or of its distance along an infinite one, could slip between samples. */
    private static final double NARROW = 1.0 / 64;

    /** The fall in an exponent that marks the flank of its peak. */
    private static final double FLANK = 0.5;

    /** A part with a wave that shows this many zeros on the grid may hide more. */
    private static final int CROWD = 4;

    /** Each zoom gains over a digit. This many more than the digits cross the whole range of double. */
    private static final int RANGE_LEVELS = 420;

    /** Limits beyond this on both sides get the grid of an infinite range as well. */
    private static final double VAST = 1e20;

    /** A bracket about a zero is widened by this share. */
    private static final double BRACKET_MARGIN = 1e-7;

    /** No more zeros than this are marked, and no more flanks. The rest are left to be found as those of a lambda are. */
    private static final int MOST = 256;

    private static final double[] INDICES =
            IntStream.rangeClosed(0, CELLS).asDoubleStream().toArray();

    private final Arithmetic<T> ar;
    private final T from;
    private final T to;
    private final RealArray<T> usualGrid;
    private RealArray<T> grid;
    private final Notes notes;
    private final List<Constant> found = new ArrayList<>();
    private final List<Constant> marks = new ArrayList<>();

    /**
     * What else a scan finds.
     *
     * @param crowded the features whose zeros are too many for the grid, and are left out
     * @param divisorZeros where a divisor vanishes, at an end too
     * @param dips where one may touch zero
     * @param fine the peaks that are too narrow for the grid's own arithmetic
     */
    record Notes(Set<Feature> crowded, List<Constant> divisorZeros, List<Dip> dips, List<FinePeak> fine) {
        Notes() {
            this(new HashSet<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        }
    }

    private Landmarks(Arithmetic<T> ar, T from, T to, boolean stretched, Notes notes) {
        this.notes = notes;
        this.ar = ar;
        this.from = from;
        this.to = to;
        this.usualGrid = stretched ? stretched(false, false) : uniform(from, to);
        this.grid = usualGrid;
    }

    /** The features less those of exp(x) and its kind, which change slowly over a range of this length. */
    static List<Feature> worthScanning(List<Feature> features, Real<?> length) {
        if (features.isEmpty() || !length.lessThan(1 / NARROW)) {
            return features;
        }
        // Every plain formula comes this way, and a stream would add a tenth to its time.
        List<Feature> worth = new ArrayList<>(features.size());
        for (Feature feature : features) {
            if (!feature.isPeak() || !feature.isVariable()) {
                worth.add(feature);
            }
        }
        return worth;
    }

    /** Points worth a break, in no order. */
    static <V extends Real<V>> List<Constant> of(List<Feature> features, Arithmetic<V> ar, V low, V high, Notes notes) {
        if (features.isEmpty()) {
            return List.of();
        }
        boolean finite = low.isFinite() && high.isFinite();
        List<Constant> points = new Landmarks<>(ar, low, high, !finite, notes).scan(features);
        if (finite && low.lessThan(-VAST) && high.exceeds(VAST)) {
            // Such limits stand for infinity, and what happens near zero may be too small beside them to show.
            points.add(Constant.ZERO);
            points.addAll(
                    new Landmarks<>(ar, ar.of(Double.NEGATIVE_INFINITY), ar.of(Double.POSITIVE_INFINITY), true, notes)
                            .scan(features));
        }
        return points;
    }

    private List<Constant> scan(List<Feature> features) {
        features.forEach(this::scan);
        found.addAll(marks);
        return found;
    }

    private RealArray<T> uniform(T low, T high) {
        RealArray<T> points = ar.array(CELLS + 1);
        points.fromDoubles(INDICES);
        points.affine(points, high.sub(low).div(CELLS), low);
        return points;
    }

    private T origin() {
        return from.isFinite() ? from : to.isFinite() ? to : ar.zero();
    }

    private RealArray<T> stretched(boolean farLeft, boolean farRight) {
        int left = from.isFinite() ? 0 : INFINITE_CELLS + (farLeft ? FAR_CELLS : 0);
        int right = to.isFinite() ? 0 : INFINITE_CELLS + (farRight ? FAR_CELLS : 0);
        return ar.array(left + right + 1, j -> {
            int cells = Math.abs(j - left);
            double reach = Math.min(cells, INFINITE_CELLS) * INFINITE_REACH / INFINITE_CELLS
                    + Math.max(0, cells - INFINITE_CELLS) * FAR_STEP;
            return origin().add(Math.sinh(j < left ? -reach : reach));
        });
    }

    /** Whether a part has not yet turned away from its mark between its last two values. It is level if the mark is very far off. */
    private static boolean isHeading(Feature feature, Real<?> before, Real<?> last) {
        double u = before.doubleValue();
        double v = last.doubleValue();
        return !feature.isEndless()
                && Double.isFinite(v)
                && v != 0
                && (feature.kind() == Feature.Kind.MAXIMUM ? v >= u : Math.abs(v) <= Math.abs(u));
    }

    /** Chooses the grid for a part, and returns its values there. */
    private RealArray<T> survey(Feature feature, Sampler<T> part) {
        grid = usualGrid;
        RealArray<T> values = part.sample(ComplexArray.of(grid)).re();
        int last = values.length() - 1;
        boolean left = !from.isFinite() && isHeading(feature, values.get(1), values.get(0));
        boolean right = !to.isFinite() && isHeading(feature, values.get(last - 1), values.get(last));
        if (!left && !right) {
            return values;
        }
        grid = stretched(left, right);
        return part.sample(ComplexArray.of(grid)).re();
    }

    private void scan(Feature feature) {
        Sampler<T> part = feature.part().on(ar);
        if (!feature.isPeak() && !part.isReal()) {
            return;
        }
        RealArray<T> values = survey(feature, part);
        double[] u = new double[grid.length()];
        values.toDoubles(u);
        if (!feature.isPeak()) {
            int before = found.size();
            findZeros(feature, u);
            if (feature.kind() == Feature.Kind.DIVISOR) {
                noteZeros(found.subList(before, found.size()), u);
            }
            if (feature.isEndless() && found.size() - before >= CROWD) {
                found.subList(before, found.size()).clear();
                notes.crowded.add(feature);
                return;
            }
        }
        if (feature.kind() != Feature.Kind.ZERO && !(feature.kind() == Feature.Kind.DIVISOR && feature.isVariable())) {
            findPeaks(feature, part, values, u);
        }
    }

    private void noteZeros(List<Constant> inner, double[] u) {
        notes.divisorZeros.addAll(inner);
        if (u[0] == 0 && from.isFinite()) {
            notes.divisorZeros.add(Constant.of(from.doubleValue()));
        }
        if (u[u.length - 1] == 0 && to.isFinite()) {
            notes.divisorZeros.add(Constant.of(to.doubleValue()));
        }
    }

    private void findZeros(Feature feature, double[] u) {
        for (int j = 0; j + 1 < u.length && found.size() < MOST; j++) {
            int low = u[j] == 0 ? Math.max(0, j - 1) : j;
            if (Math.signum(u[low]) * Math.signum(u[j + 1]) < 0) {
                // With more digits, a zero that is all but on the grid may be on its other side.
                T margin = grid.get(j + 1).sub(grid.get(low)).mul(BRACKET_MARGIN);
                found.add(new Zero(
                        feature.part(),
                        0,
                        grid.get(low).sub(margin).max(from),
                        grid.get(j + 1).add(margin).min(to)));
            }
        }
    }

    /** What is greatest at the peak of a feature, and falls by about {@link #FLANK} over its width. */
    private RealArray<T> height(Feature.Kind kind, RealArray<T> part) {
        if (kind != Feature.Kind.MAXIMUM) {
            part.apply(Elementary.ABS, part);
            if (kind == Feature.Kind.DIVISOR) {
                part.apply(Elementary.LOG, part);
            }
            part.scale(ar.of(-1));
        }
        return part;
    }

    private void findPeaks(Feature feature, Sampler<T> part, RealArray<T> values, double[] signs) {
        Feature.Kind kind = feature.kind();
        double[] u = new double[signs.length];
        // In double the moduli tell a dip as well as their logarithms do, at a fraction of the cost.
        boolean moduli = kind == Feature.Kind.DIVISOR && ar.equals(ar.forJudging());
        height(moduli ? Feature.Kind.STEEP_ZERO : kind, values).toDoubles(u);
        int last = u.length - 1;
        for (int j = 0; j <= last && marks.size() < MOST; j++) {
            int before = Math.max(0, j - 1);
            int after = Math.min(last, j + 1);
            boolean top =
                    (j == 0 ? from.isFinite() : u[before] < u[j]) && (j == last ? to.isFinite() : u[after] <= u[j]);
            // A divisor that changes its sign, or vanishes at an end, has a zero and not a dip.
            boolean zero =
                    kind == Feature.Kind.DIVISOR && !(Math.signum(signs[before]) * Math.signum(signs[after]) > 0);
            double foot = Math.min(u[before], u[after]);
            if (top && !zero && (moduli ? Math.log(Math.abs(foot / u[j])) : u[j] - foot) > FLANK / 8) {
                int marked = marks.size();
                T blurred = zoom(kind, part, grid.get(before), grid.get(after));
                if (blurred != null && isInside(blurred)) {
                    noteFine(feature, blurred, GuardDigits.FOR_WEIGHTS.atLeast(ar, ar.digits() + FinePeak.DIGITS));
                }
                if (kind == Feature.Kind.DIVISOR && marks.size() > marked) {
                    notes.dips.add(new Dip(feature.part(), marks.get(marked), grid.get(before), grid.get(after)));
                }
            }
        }
    }

    private <W extends Real<W>> void noteFine(Feature feature, T top, Arithmetic<W> wide) {
        T reach = top.abs().mul(ar.epsilon()).mul(FinePeak.ULPS);
        W low = wide.round(top.sub(reach));
        W high = wide.round(top.add(reach));
        Landmarks<W> closer = new Landmarks<>(wide, low, high, false, notes);
        if (closer.zoom(feature.kind(), feature.part().on(wide), low, high) == null && closer.marks.size() == 2) {
            notes.fine.add(new FinePeak(feature.kind(), closer.marks.get(0), closer.marks.get(1), reach));
        }
    }

    /** Narrows a bracket about a maximum until its flanks show, and marks them if they are close. Returns its place if they never do. */
    private @Nullable T zoom(Feature.Kind kind, Sampler<T> part, T low, T high) {
        for (int level = 0; level < ar.digits() + RANGE_LEVELS; level++) {
            RealArray<T> x = uniform(low, high);
            RealArray<T> u = height(kind, part.sample(ComplexArray.of(x)).re());
            int top = 0;
            for (int j = 1; j <= CELLS; j++) {
                top = u.get(j).exceeds(u.get(top)) || u.get(top).isNaN() ? j : top;
            }
            T flank = u.get(top).sub(FLANK);
            // The flank of a very tall peak may round to its top.
            int left = Math.max(0, top - 1);
            int right = Math.min(CELLS, top + 1);
            while (left > 0 && u.get(left).exceeds(flank)) {
                left--;
            }
            while (right < CELLS && u.get(right).exceeds(flank)) {
                right++;
            }
            low = x.get(left);
            high = x.get(right);
            if (!u.get(top).isFinite()
                    || high.sub(low).atMost(low.abs().mul(ar.epsilon()).mul(CELLS))) {
                markPoint(x.get(top));
                return u.get(top).isFinite() ? x.get(top) : null;
            }
            if (right - left > 4) {
                T extent = from.isFinite() && to.isFinite()
                        ? to.sub(from)
                        : low.sub(origin()).abs().mul(16).max(ar.one());
                if (high.sub(low).lessThan(extent.mul(NARROW * 2))) {
                    Stream.of(low, high).filter(this::isInside).forEach(point -> marks.add(Constant.of(point)));
                }
                return null;
            }
        }
        return null;
    }

    /** A peak that is narrower than the arithmetic can tell is most likely at a short decimal. */
    private void markPoint(T x) {
        if (isInside(x)) {
            BigDecimal simple =
                    x.toBigDecimal().round(new MathContext(ar.digits() - 3)).stripTrailingZeros();
            marks.add(simple.precision() < ar.digits() - 4 ? Constant.parse(simple.toString()) : Constant.of(x));
        }
    }

    /** Whether a point is further from the limits than their rounding. */
    private boolean isInside(T x) {
        return x.sub(from).min(to.sub(x)).exceeds(x.abs().mul(ar.epsilon()).mul(4 * CELLS));
    }
}
