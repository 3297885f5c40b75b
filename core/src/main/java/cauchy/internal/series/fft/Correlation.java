package cauchy.internal.series.fft;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.number.Scratch;

/** The sums of a[m + j] b[j] over j, for every shift m. */
public final class Correlation {
    /** Up to this length, dot products are faster than three transforms. */
    private static final int DIRECT = 1024;

    private Correlation() {}

    /** A new array as long as a. b must be at least as long. */
    public static <T extends Real<T>> RealArray<T> of(RealArray<T> a, RealArray<T> b) {
        Arithmetic<T> ar = a.arithmetic();
        int n = a.length();
        if (n <= DIRECT) {
            return ar.array(n, m -> a.slice(m, n - m).dot(b));
        }
        int length = Fft.fastLength(2 * n);
        Fft<T> fft = Fft.of(ar, length);
        ComplexArray<T> filter = ar.complexArray(length, false);
        filter.re().slice(0, n).gather(b, n - 1, -1);
        filter.re().scale(ar.ratio(1, length));
        ComplexArray<T> signal = ar.complexArray(length, false);
        signal.re().slice(0, n).copy(a);
        try (Scratch<T> scratch = ar.scratch()) {
            return fft.convolve(signal, fft.transform(filter, scratch.complex(length, false)), scratch)
                    .re()
                    .slice(n - 1, n)
                    .duplicate();
        }
    }
}
