package cauchy.internal.adaptive;

import cauchy.internal.function.Feature;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.Constant;
import cauchy.internal.function.formula.Zero;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the kinks, singular points and narrow peaks of a formula on a real range, from its {@link Feature}s. */
final class Landmarks<T extends Real<T>> {
    /** The cells of the grid on a finite range, and of each zoom into a peak. */
    private static final int CELLS = 64;

    /** The grid on an infinite range is uniform in asinh(x), out to about 1e17, in this many cells a side. */
    private static final int INFINITE_CELLS = 256;

    private static final double INFINITE_REACH = 40;

    /** A peak narrower than this share of the range, or of its distance along an infinite one, could slip between samples. */
    private static final double NARROW = 1.0 / 64;

    /** The fall in an exponent that marks the flank of its peak. */
    private static final double FLANK = 0.5;

    private static final int MOST = 256;

    private static final double[] INDICES =
            IntStream.rangeClosed(0, CELLS).asDoubleStream().toArray();

    private final Arithmetic<T> ar;
    private final T from;
    private final T to;
    private final RealArray<T> grid;
    private final List<Constant> found = new ArrayList<>();

    private Landmarks(Arithmetic<T> ar, T from, T to) {
        this.ar = ar;
        this.from = from;
        this.to = to;
        this.grid = from.isFinite() && to.isFinite() ? uniform(from, to) : stretched();
    }

    /** The features less those of exp(x) and its kind, which change slowly over a range of this length. */
    static List<Feature> worthScanning(List<Feature> features, Real<?> length) {
        return features.isEmpty() || !length.lessThan(1 / NARROW)
                ? features
                : features.stream()
                        .filter(feature -> !feature.isPeak() || !feature.isVariable())
                        .toList();
    }

    /** Points worth a break, in no order. Some may be at or beyond the ends. */
    static <T extends Real<T>> List<Constant> of(List<Feature> features, Arithmetic<T> ar, T from, T to) {
        Landmarks<T> landmarks = new Landmarks<>(ar, from, to);
        features.forEach(landmarks::scan);
        return landmarks.found;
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

    private RealArray<T> stretched() {
        int left = from.isFinite() ? 0 : INFINITE_CELLS;
        return ar.array(
                left + (to.isFinite() ? 0 : INFINITE_CELLS) + 1,
                j -> origin().add(Math.sinh((j - left) * INFINITE_REACH / INFINITE_CELLS)));
    }

    private void scan(Feature feature) {
        Sampler<T> part = feature.part().on(ar);
        boolean peak = feature.isPeak();
        if (!peak && !part.isReal()) {
            return;
        }
        UnaryOperator<RealArray<T>> height = x -> {
            RealArray<T> u = part.sample(ComplexArray.of(x)).re();
            return feature.kind() == Feature.Kind.STEEP_ZERO
                    ? ar.array(u.length(), j -> u.get(j).abs().neg())
                    : u;
        };
        double[] u = new double[grid.length()];
        height.apply(grid).toDoubles(u);
        int last = u.length - 1;
        for (int j = 0; j <= last && found.size() < MOST; j++) {
            int before = Math.max(0, j - 1);
            int after = Math.min(last, j + 1);
            if (peak) {
                boolean top =
                        (j == 0 ? from.isFinite() : u[before] < u[j]) && (j == last ? to.isFinite() : u[after] <= u[j]);
                if (top && u[j] - Math.min(u[before], u[after]) > FLANK / 8) {
                    zoom(height, grid.get(before), grid.get(after));
                }
            } else if (Math.signum(u[j] == 0 ? u[before] : u[j]) * Math.signum(u[after]) < 0) {
                found.add(new Zero(feature.part(), grid.get(u[j] == 0 ? before : j), grid.get(after)));
            }
        }
    }

    /** Narrows a bracket about a maximum until its flanks show, and marks them if they are close. */
    private void zoom(UnaryOperator<RealArray<T>> height, T low, T high) {
        for (int level = 0; level < ar.digits(); level++) {
            RealArray<T> x = uniform(low, high);
            RealArray<T> u = height.apply(x);
            int top = 0;
            for (int j = 1; j <= CELLS; j++) {
                top = u.get(j).exceeds(u.get(top)) || u.get(top).isNaN() ? j : top;
            }
            T flank = u.get(top).sub(FLANK);
            int left = top;
            int right = top;
            while (left > 0 && u.get(left).exceeds(flank)) {
                left--;
            }
            while (right < CELLS && u.get(right).exceeds(flank)) {
                right++;
            }
            low = x.get(left);
            high = x.get(right);
            if (right - left > 4) {
                T extent = from.isFinite() && to.isFinite()
                        ? to.sub(from)
                        : low.sub(origin()).abs().max(ar.one()).mul(16);
                if (high.sub(low).lessThan(extent.mul(NARROW * 2))) {
                    Stream.of(low, high).forEach(point -> found.add(Constant.of(point)));
                }
                return;
            }
        }
    }
}
