package cauchy.internal.equation;

import cauchy.internal.function.NotFiniteException;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.series.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds where a right side is not finite on the interval, which a method for smooth ones would turn into a number.*/
public final class RightSide {
    private static final int CELLS = 512;
    private static final int ZOOM_CELLS = 16;

    /** Each zoom narrows by a factor 8, so this many reach about 1e-13. */
    private static final int ZOOMS = 11;

    private static final double NOISE_ULPS = 64;

    private RightSide() {}

    /**
     * Why it is not finite, if it is not. It zooms in on the sharpest bend: a smooth function straightens out, and an unbounded one keeps
     * bending and growing. Throws IllegalArgumentException if it is not real.
     */
    public static <T extends Real<T>> Optional<String> flaw(Sampler<T> f, Segment<T> interval) {
        if (!f.isReal()) {
            throw new IllegalArgumentException(
                    "the right side must be real; solve for its real and imaginary parts apart");
        }
        Arithmetic<T> ar = f.arithmetic();
        Segment<T> window = interval;
        List<T> bends = new ArrayList<>();
        List<T> sizes = new ArrayList<>();
        for (int zoom = 0; zoom <= ZOOMS; zoom++) {
            int cells = zoom == 0 ? CELLS : ZOOM_CELLS;
            ComplexArray<T> x = ComplexArray.of(ar.array(cells + 1, j -> ar.of(2.0 * j / cells - 1)));
            x.affine(x, window.half(), window.centre());
            x.set(0, window.from());
            x.set(cells, window.to());
            RealArray<T> y = patched(f.sample(x).re());
            try {
                NotFiniteException.check(x, ComplexArray.of(y));
            } catch (NotFiniteException e) {
                return Optional.of(e.getMessage());
            }
            RealArray<T> bend = ar.array(cells - 1);
            bend.add(y, y.slice(2, cells - 1));
            bend.addScaled(ar.of(-2), y.slice(1, cells - 1));
            bend.apply(Elementary.ABS, bend);
            bends.add(bend.maxAbs());
            sizes.add(y.maxAbs());
            // A straight line has no bend but that of rounding, which never shrinks.
            T rounding = sizes.get(0).mul(ar.epsilon()).mul(NOISE_ULPS);
            if (!bends.get(zoom).exceeds(bends.get(0).mul(1e-3).max(rounding))) {
                return Optional.empty();
            }
            int sharpest = IntStream.range(0, cells - 1)
                    .filter(j -> !bend.get(j).lessThan(bends.get(bends.size() - 1)))
                    .findFirst()
                    .orElseThrow();
            window = new Segment<>(x.get(sharpest), x.get(sharpest + 2));
        }
        boolean unbounded = sizes.get(ZOOMS).sub(sizes.get(ZOOMS / 2)).abs().exceeds(bends.get(ZOOMS / 2))
                && bends.get(ZOOMS).exceeds(bends.get(ZOOMS / 2).div(16));
        return unbounded
                ? Optional.of("it grows without bound near x = " + NumberText.of(window.centre(), 8))
                : Optional.empty();
    }

    /** The samples, with an isolated 0/0 replaced by a neighbour. */
    private static <T extends Real<T>> RealArray<T> patched(RealArray<T> y) {
        return y.maxAbs().isFinite()
                ? y
                : y.arithmetic().array(y.length(), j -> y.get(j).isNaN() ? y.get(j == 0 ? 1 : j - 1) : y.get(j));
    }

    public static IllegalArgumentException notFinite(String where) {
        return new IllegalArgumentException("the right side is not finite on the interval: " + where);
    }
}
