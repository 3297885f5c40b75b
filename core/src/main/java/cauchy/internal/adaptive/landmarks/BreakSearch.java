package cauchy.internal.adaptive.landmarks;

import cauchy.internal.adaptive.path.Sampling;
import cauchy.internal.function.Feature;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Zero;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The points of a path at which a formula's {@link Feature}s call for a break. {@link Landmarks} takes a quick look at those that are
 * only likely to matter. {@link Crossings} takes the pieces that were written out, and whatever has many zeros.
 */
public final class BreakSearch<T extends Real<T>> {
    /** No piece between two breaks takes fewer values than this. */
    private static final int PIECE_EVALUATIONS = 15;

    /** If there are more points than the evaluations could serve, so many are kept: f may be too small at the others to matter. */
    private static final int KEPT = 2048;

    /** Double can tell the limits well apart if they are within this and its reciprocal, and differ by this share. */
    private static final double QUICK_RANGE = 1e30;

    private static final double QUICK_SHARE = 1e-6;

    /** Samples can stand for pieces that were left out, unless this share of those kept are so many times narrower than a neighbour. */
    private static final double NARROW_SHARE = 0.25;

    private static final double NARROW = 8;

    private final Sampling<?> sampling;
    private final Arithmetic<T> ar;
    private final Octaves<T> range;

    private final List<Constant> points = new ArrayList<>();
    private boolean complete = true;

    private BreakSearch(Sampling<?> sampling, Arithmetic<T> ar) {
        this.sampling = sampling;
        this.ar = ar;
        this.range = new Octaves<>(
                ar,
                ar.round(sampling.route().from().at()),
                ar.round(sampling.route().to().at()));
    }

    /** Where to look is a judgement, and is made in the quickest arithmetic that can tell the limits well apart. */
    static <V extends Real<V>> BreakSearch<?> blank(Sampling<V> sampling) {
        V from = sampling.route().from().at();
        V to = sampling.route().to().at();
        double size = Math.max(
                from.isFinite() ? from.abs().doubleValue() : 0,
                to.isFinite() ? to.abs().doubleValue() : 0);
        boolean quick =
                size < QUICK_RANGE && to.sub(from).doubleValue() > Math.max(size * QUICK_SHARE, 1 / QUICK_RANGE);
        Arithmetic<?> ar =
                quick ? sampling.route().ar().forJudging() : sampling.route().ar();
        return new BreakSearch<>(sampling, ar);
    }

    /** Points worth a break, in no order. Some may be at or beyond the ends. */
    public static <V extends Real<V>> List<Constant> breaks(Sampling<V> sampling, long maxEvaluations) {
        List<Feature> worth = Landmarks.worthScanning(
                sampling.features(),
                sampling.route().to().at().sub(sampling.route().from().at()));
        if (worth.isEmpty()) {
            return List.of();
        }
        BreakSearch<?> search = blank(sampling);
        search.findBreaks(worth, Math.max(KEPT, maxEvaluations / PIECE_EVALUATIONS));
        if (!search.complete) {
            sampling.findings()
                    .warn("f has more jumps or kinks than the limit on evaluations can serve, perhaps endlessly many");
        }
        return search.points;
    }

    private void findBreaks(List<Feature> features, long most) {
        Landmarks.Notes notes = new Landmarks.Notes();
        List<Feature> likely = new ArrayList<>(features.size());
        for (Feature feature : features) {
            if (!needsSearch(feature)) {
                likely.add(feature);
            }
        }
        points.addAll(Landmarks.of(likely, ar, range.from(), range.to(), notes));
        sampling.noteDivisors(notes.divisorZeros(), notes.dips());
        notes.fine().forEach(this::place);
        if (likely.size() == features.size() && notes.crowded().isEmpty()) {
            return;
        }
        int guessed = points.size();
        for (Feature feature : features.stream()
                .sorted(Comparator.comparing(Feature::isEndless))
                .toList()) {
            if (needsSearch(feature) || notes.crowded().contains(feature)) {
                Crossings<T> crossings = cross(feature, most);
                if (!crossings.isComplete()
                        && feature.kind() != Feature.Kind.ZERO
                        && feature.kind() != Feature.Kind.DIVISOR
                        && mayHide(kept(crossings))) {
                    sampling.findings().doubt("samples would miss the narrow pieces among them");
                }
            }
        }
        if (points.size() > guessed) {
            sampling.findings().note("breaks at the jumps and kinks of f");
        }
    }

    /** One that cannot be placed does no harm if it is a step, and if it is a divisor's its flanks reach far enough to be sampled. */
    private void place(FinePeak peak) {
        Arithmetic<?> working = sampling.route().ar();
        if (sampling.canWiden() && peak.canBePlaced(working)) {
            points.addAll(peak.points(working));
            sampling.expectJumps();
        } else if (peak.kind() == Feature.Kind.MAXIMUM) {
            sampling.findings()
                    .doubt("f has a peak that is too narrow for this arithmetic to place; ask for more digits");
        }
    }

    private static boolean needsSearch(Feature feature) {
        return feature.kind().compareTo(Feature.Kind.CROSSING) >= 0
                || (!feature.isPeak() && feature.shape().compareTo(Feature.Shape.PIECEWISE) >= 0);
    }

    /** Adds the points of a feature, up to so many in all, and returns them. */
    List<Zero> search(Feature feature, long most) {
        return kept(cross(feature, most));
    }

    private Crossings<T> cross(Feature feature, long most) {
        Crossings<T> crossings = new Crossings<>(feature, ar, cuts(feature), Math.max(1, most - points.size()));
        complete &= crossings.isComplete();
        points.addAll(kept(crossings));
        return crossings;
    }

    private static List<Zero> kept(Crossings<?> crossings) {
        List<Zero> found = crossings.found();
        return crossings.isComplete() ? found : found.subList(0, Math.min(KEPT, found.size()));
    }

    private boolean mayHide(List<Zero> kept) {
        List<T> x = kept.stream()
                .map(zero -> zero.in(ar).re())
                .sorted(Real::compare)
                .toList();
        long uneven = IntStream.range(2, x.size())
                .filter(j -> Math.abs(Bits.of(x.get(j)
                                .sub(x.get(j - 1))
                                .magnitude()
                                .over(x.get(j - 1).sub(x.get(j - 2)).magnitude())))
                        > Bits.of(NARROW))
                .count();
        return x.size() < NARROW || uneven > NARROW_SHARE * x.size();
    }

    boolean isComplete() {
        return complete;
    }

    /** The ends, the octaves of an infinite range, and the points so far, at which the part may itself be rough. */
    private List<T> cuts(Feature feature) {
        List<T> known = feature.isEndless() || feature.shape().compareTo(Feature.Shape.POLYNOMIAL) > 0
                ? points.stream().map(point -> point.in(ar).re()).toList()
                : List.of();
        List<T> ends = Stream.of(-1, 1)
                .map(side -> feature.isEndless()
                        ? range.lively(
                                side,
                                feature,
                                known,
                                x -> sizes(sampling, x),
                                sampling.route().ar().epsilon().magnitude())
                        : range.end(side, Octaves.COUNT))
                .toList();
        List<T> cuts = new ArrayList<>(ends);
        cuts.addAll(feature.shape().compareTo(Feature.Shape.POLYNOMIAL) > 0 ? known : List.of());
        for (int k = 0; k < Octaves.COUNT && !sampling.route().problem().isFinite(); k += 2) {
            cuts.addAll(List.of(range.end(-1, k), range.end(1, k)));
        }
        return cuts.stream()
                .filter(cut -> ends.get(0).atMost(cut) && cut.atMost(ends.get(1)))
                .sorted(Real::compare)
                .toList();
    }

    private <V extends Real<V>> double[] sizes(Sampling<V> f, List<T> x) {
        Arithmetic<V> working = f.route().ar();
        return f.at(working.array(x.size(), j -> working.round(x.get(j))))
                .values()
                .bits();
    }
}
