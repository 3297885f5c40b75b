package cauchy.internal.series.fft;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.Real;

/** Roots of unity, each rounded once from guard digits, with the symmetries of the circle exact. */
public final class UnitRoots {
    private UnitRoots() {}

    /** A new array of exp(2 pi i k/n) for k from 0 to count - 1. */
    public static <T extends Real<T>> ComplexArray<T> of(Arithmetic<T> ar, int n, int count) {
        // Angles are counted in units of pi/(4n), so that an octant is n of them. All are multiples of the step.
        int step = n % 4 == 0 ? 8 : n % 2 == 0 ? 4 : 2;
        ComplexArray<T> octant = firstOctant(ar, GuardDigits.FOR_WEIGHTS.beyond(ar), n, step);
        ComplexArray<T> roots = ar.complexArray(count, false);
        roots.generate(k -> {
            long angle = 8L * k % (8L * n);
            int within = (int) (angle % (2L * n));
            Complex<T> root = within <= n
                    ? octant.get(within / step)
                    : octant.get((2 * n - within) / step).conj().timesI();
            for (long quarter = angle / (2L * n); quarter > 0; quarter--) {
                root = root.timesI();
            }
            return root;
        });
        return roots;
    }

    /** Each root is the product of one from a coarse table and one from a fine table, so few sines are needed. */
    private static <T extends Real<T>, W extends Real<W>> ComplexArray<T> firstOctant(
            Arithmetic<T> ar, Arithmetic<W> wide, int n, int step) {
        int count = n / step + 1;
        int block = (int) Math.sqrt(count) + 1;
        W unit = wide.pi().mul(step).div(4.0 * n);
        ComplexArray<W> fine = wide.complexArray(block, j -> Complex.cis(unit.mul(j)));
        ComplexArray<W> coarse = wide.complexArray(block, j -> Complex.cis(unit.mul((double) j * block)));
        ComplexArray<T> octant = ar.complexArray(count, false);
        octant.generate(j -> ar.round(coarse.get(j / block).mul(fine.get(j % block))));
        return octant;
    }
}
