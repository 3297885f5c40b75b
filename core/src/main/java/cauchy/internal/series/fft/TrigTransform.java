package cauchy.internal.series.fft;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;
import cauchy.internal.support.Limits;
import cauchy.internal.support.TableCache;
import org.jspecify.annotations.Nullable;

/**
 * The cosine and sine transforms of n + 1 samples.
 *
 * <p>Both are the real FFT of the samples mirrored to length 2n, which is one complex FFT of length n. The shorter route
 * through a real FFT of length n ends in a running sum, and loses two digits by n = 1,024.
 */
public final class TrigTransform<T extends Real<T>> {
    private final Arithmetic<T> ar;
    private final int n;
    private final Fft<T> fft;

    /** exp(-pi i k/n) for k from 1 to n/2. */
    private final ComplexArray<T> turns;

    /** The cosine transform as a matrix, if it is small enough for that to be the faster. */
    private final @Nullable RealArray<T> matrix;

    private TrigTransform(Arithmetic<T> ar, int n) {
        this.ar = ar;
        this.n = n;
        this.fft = Fft.of(ar, n);
        this.turns = Fft.clockwiseRoots(ar, 2 * n, n / 2 + 1).slice(1, n / 2);
        this.matrix = n > ar.directTransformLimit() ? null : matrix(ar, n);
    }

    private static <T extends Real<T>> RealArray<T> matrix(Arithmetic<T> ar, int n) {
        RealArray<T> cosines = UnitRoots.of(ar, 2 * n, 2 * n).re();
        return ar.array(
                (n + 1) * (n + 1),
                i -> cosines.get(i / (n + 1) * (i % (n + 1)) % (2 * n))
                        .mul(i / (n + 1) % n == 0 ? 1 : 2)
                        .div(n));
    }

    /** The cached plan for n + 1 samples. */
    public static <T extends Real<T>> TrigTransform<T> of(Arithmetic<T> ar, int n) {
        return TableCache.get(new Key<>(ar, Limits.TRANSFORM.check(n)));
    }

    /** out[k] = (2/n) times the sum of f[j] cos(pi j k/n), with the first and last terms halved. */
    public void cosine(RealArray<T> f, RealArray<T> out) {
        if (matrix != null) {
            out.fill(ar.zero());
            out.addCombination(matrix, f);
            return;
        }
        try (Scratch<T> scratch = ar.scratch()) {
            ComplexArray<T> z = mirroredSpectrum(f, false, scratch);
            ComplexArray<T> sums = scratch.complex(n / 2, false);
            ComplexArray<T> gaps = scratch.complex(n / 2, false);
            fold(z.re(), sums.re(), gaps.re());
            fold(z.im(), sums.im(), gaps.im());
            gaps.re().mul(gaps.re(), turns.im());
            gaps.re().addProduct(sums.im(), turns.re());
            unfold(sums.re(), gaps.re(), gaps.im(), out);
            Complex<T> first = z.get(0);
            out.set(0, first.re().add(first.im()).div(n));
            out.set(n, first.re().sub(first.im()).div(n));
        }
    }

    /** out[k] = (2/n) times the sum of f[j] sin(pi j k/n). The first and last samples must be zero. */
    public void sine(RealArray<T> f, RealArray<T> out) {
        try (Scratch<T> scratch = ar.scratch()) {
            ComplexArray<T> z = mirroredSpectrum(f, true, scratch);
            ComplexArray<T> sums = scratch.complex(n / 2, false);
            ComplexArray<T> gaps = scratch.complex(n / 2, false);
            fold(z.re(), sums.re(), gaps.re());
            fold(z.im(), sums.im(), gaps.im());
            gaps.re().mul(gaps.re(), turns.re());
            sums.im().mul(sums.im(), turns.im());
            gaps.re().sub(gaps.re(), sums.im());
            gaps.im().scale(ar.of(-1));
            unfold(gaps.re(), gaps.im(), sums.re(), out);
            out.set(0, ar.zero());
            out.set(n, ar.zero());
        }
    }

    /** The FFT of y[2j] + i y[2j + 1], where y is the even or odd extension of f. */
    private ComplexArray<T> mirroredSpectrum(RealArray<T> f, boolean odd, Scratch<T> scratch) {
        ComplexArray<T> z = scratch.complex(n, false);
        mirror(f, 0, odd, z.re());
        mirror(f, 1, odd, z.im());
        return fft.transform(z, scratch.complex(n, false));
    }

    private void mirror(RealArray<T> f, int first, boolean odd, RealArray<T> into) {
        int direct = (n - first) / 2 + 1;
        into.slice(0, direct).gather(f, first, 2);
        RealArray<T> image = into.slice(direct, n - direct);
        image.gather(into, n - first - direct, -1);
        if (odd) {
            image.scale(ar.of(-1));
        }
    }

    /** x[k] + x[n - k] and x[k] - x[n - k], for k from 1 to n/2. */
    private void fold(RealArray<T> x, RealArray<T> sum, RealArray<T> gap) {
        RealArray<T> lower = x.slice(1, n / 2);
        gap.gather(x, n - 1, -1);
        sum.add(lower, gap);
        gap.sub(lower, gap);
    }

    /** out[k] = (even + odd)/(2n) and out[n - k] = (even - odd)/(2n), for k from 1 to n/2. */
    private void unfold(RealArray<T> even, RealArray<T> odd, RealArray<T> spare, RealArray<T> out) {
        spare.sub(even, odd);
        out.slice(n - n / 2, n / 2).gather(spare, n / 2 - 1, -1);
        out.slice(1, n / 2).add(even, odd);
        out.slice(1, n - 1).scale(ar.ratio(1, 2L * n));
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, int n) implements TableCache.Key<TrigTransform<T>> {
        @Override
        public long size() {
            return 4L * n;
        }

        @Override
        public TrigTransform<T> build() {
            return new TrigTransform<>(ar, n);
        }
    }
}
