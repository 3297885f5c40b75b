package cauchy.internal.series.fft;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.FftPass;
import cauchy.internal.number.Real;
import cauchy.internal.support.Interrupts;
import java.util.ArrayList;
import java.util.List;

/** The FFT of a length with small factors, as a matrix whose sides are as near equal as the factors allow. */
final class FactoredFft<T extends Real<T>> extends Fft<T> {
    private final int rows;
    private final int columns;
    private final List<FftPass<T>> firstPasses;
    private final List<FftPass<T>> secondPasses;
    private final ComplexArray<T> twiddles;

    FactoredFft(Arithmetic<T> ar, int n, List<Integer> radices) {
        List<Integer> first = new ArrayList<>();
        List<Integer> second = new ArrayList<>();
        for (int radix : radices) {
            (product(first) <= product(second) ? first : second).add(radix);
        }
        int width = product(second);
        rows = product(first);
        columns = width;
        ComplexArray<T> roots = clockwiseRoots(ar, n, n);
        firstPasses = passes(first, columns, roots);
        secondPasses = passes(second, rows, roots);
        twiddles = ar.complexArray(n, false);
        twiddles.generate(i -> roots.get(i / width * (i % width)));
    }

    private static int product(List<Integer> factors) {
        return factors.stream().reduce(1, (a, b) -> a * b);
    }

    private static <T extends Real<T>> List<FftPass<T>> passes(
            List<Integer> radices, int width, ComplexArray<T> roots) {
        List<FftPass<T>> passes = new ArrayList<>();
        int stride = width;
        for (int radix : radices) {
            int step = stride;
            ComplexArray<T> own = roots.arithmetic().complexArray(roots.length() / step, false);
            own.eachPart(roots, (to, from) -> to.gather(from, 0, step));
            passes.add(new FftPass<>(radix, own.length() / radix, stride, own));
            stride *= radix;
        }
        return passes;
    }

    @Override
    public ComplexArray<T> transform(ComplexArray<T> data, ComplexArray<T> work) {
        ComplexArray<T> result = run(firstPasses, data, work);
        if (columns == 1) {
            return result;
        }
        ComplexArray<T> other = result.equals(data) ? work : data;
        result.mul(result, twiddles);
        other.re().transpose(result.re(), rows, columns);
        other.im().transpose(result.im(), rows, columns);
        return run(secondPasses, other, result);
    }

    private ComplexArray<T> run(List<FftPass<T>> passes, ComplexArray<T> data, ComplexArray<T> work) {
        for (int i = 0; i < passes.size(); i++) {
            Interrupts.check();
            (i % 2 == 0 ? work : data).fftPass(i % 2 == 0 ? data : work, passes.get(i));
        }
        return passes.size() % 2 == 0 ? data : work;
    }
}
