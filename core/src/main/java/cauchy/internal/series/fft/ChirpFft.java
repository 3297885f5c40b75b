package cauchy.internal.series.fft;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scratch;
import cauchy.internal.support.Interrupts;

/** The FFT of any length as a convolution, by 2 j k = j^2 + k^2 - (k - j)^2. */
final class ChirpFft<T extends Real<T>> extends Fft<T> {
    private final ComplexArray<T> chirp;
    private final ComplexArray<T> spectrum;
    private final Fft<T> padded;

    ChirpFft(Arithmetic<T> ar, int n) {
        ComplexArray<T> roots = clockwiseRoots(ar, 2 * n, 2 * n);
        chirp = ar.complexArray(n, false);
        chirp.generate(j -> roots.get((int) ((long) j * j % (2L * n))));
        int length = fastLength(2 * n - 1);
        padded = Fft.of(ar, length);
        ComplexArray<T> filter = ar.complexArray(length, false);
        for (int j = 0; j < n; j++) {
            Interrupts.check(j);
            filter.set(j, chirp.get(j).conj().div(length));
            filter.set((length - j) % length, filter.get(j));
        }
        spectrum = padded.transform(filter, ar.complexArray(length, false));
    }

    @Override
    public ComplexArray<T> transform(ComplexArray<T> data, ComplexArray<T> work) {
        Arithmetic<T> ar = chirp.arithmetic();
        try (Scratch<T> scratch = ar.scratch()) {
            ComplexArray<T> signal = scratch.complex(spectrum.length(), false);
            signal.fill(ar.complex(0, 0));
            signal.slice(0, chirp.length()).mul(data, chirp);
            work.mul(padded.convolve(signal, spectrum, scratch), chirp);
            return work;
        }
    }
}
