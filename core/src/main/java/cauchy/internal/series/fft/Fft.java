package cauchy.internal.series.fft;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scratch;
import cauchy.internal.support.TableCache;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The discrete Fourier transform X(k) = sum of x(j) exp(-2 pi i j k/n), for any n in n log n operations.
 *
 * <p>The data is taken as a matrix: transform the columns, multiply by twiddle factors, transpose, and transform the
 * columns again. Every pass then runs along rows, which any backend can vectorise. A length with a large prime factor
 * becomes a convolution (Bluestein, 1970). The relative rms error in double stays under 1e-15 up to n = 2^20.
 */
public abstract class Fft<T extends Real<T>> {
    /** A butterfly costs its radix for each point, so beyond this the three transforms of a convolution are cheaper. */
    private static final int MAX_RADIX = 47;

    Fft() {}

    /** The cached plan for a length. */
    public static <T extends Real<T>> Fft<T> of(Arithmetic<T> ar, int n) {
        return TableCache.get(new Key<>(ar, n));
    }

    /** Transforms the data, using and spoiling both arrays, and returns the one that holds the result. */
    public abstract ComplexArray<T> transform(ComplexArray<T> data, ComplexArray<T> work);

    /** n times the inverse transform, on the same terms. */
    public final ComplexArray<T> backward(ComplexArray<T> data, ComplexArray<T> work) {
        return swapped(transform(swapped(data), swapped(work)));
    }

    private ComplexArray<T> swapped(ComplexArray<T> z) {
        return ComplexArray.of(z.im(), z.re());
    }

    /** The cyclic convolution of the data with the sequence whose transform, divided by n, is given. Spoils the data. */
    final ComplexArray<T> convolve(ComplexArray<T> data, ComplexArray<T> spectrum, Scratch<T> scratch) {
        ComplexArray<T> product = scratch.complex(data.length(), false);
        product.mul(transform(data, product), spectrum);
        return backward(product, scratch.complex(data.length(), false));
    }

    /** The least of 3, 4 or 5 times a power of two that is at least n. These lengths are the fastest. */
    public static int fastLength(int n) {
        int power = Math.max(1, Integer.highestOneBit(Math.max(1, n - 1)) / 4);
        return IntStream.of(3, 4, 5, 6, 8)
                .map(factor -> factor * power)
                .filter(length -> length >= n)
                .min()
                .orElseThrow();
    }

    /** exp(-2 pi i k/n) for k from 0 to count - 1. */
    static <T extends Real<T>> ComplexArray<T> clockwiseRoots(Arithmetic<T> ar, int n, int count) {
        ComplexArray<T> roots = UnitRoots.of(ar, n, count);
        roots.im().scale(ar.of(-1));
        return roots;
    }

    private record Key<T extends Real<T>>(Arithmetic<T> ar, int n) implements TableCache.Key<Fft<T>> {
        @Override
        public long size() {
            return 3L * n;
        }

        @Override
        public Fft<T> build() {
            List<Integer> radices = new ArrayList<>();
            int rest = n;
            for (; rest % 4 == 0; rest /= 4) {
                radices.add(4);
            }
            for (int radix = 2; radix <= MAX_RADIX; radix++) {
                for (; rest % radix == 0; rest /= radix) {
                    radices.add(radix);
                }
            }
            return rest == 1 ? new FactoredFft<>(ar, n, radices) : new ChirpFft<>(ar, n);
        }
    }
}
