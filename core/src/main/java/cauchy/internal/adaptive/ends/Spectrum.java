package cauchy.internal.adaptive.ends;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import cauchy.internal.series.fft.UnitRoots;
import cauchy.internal.support.TableCache;

/**
 * A trapezoidal sum, and the Fourier transform of its terms at the highest frequencies that they show. The error of the sum is the
 * transform at twice the highest, so for a smooth function this bound is far too large. It is not extrapolated, because a weak
 * kink or a singularity just beyond the end would not follow the trend.
 *
 * @param top the transform at the highest frequency, or at seven eighths of it, since at the highest it may vanish by its phase
 * @param middle the same at half of it
 */
record Spectrum<T extends Real<T>>(Complex<T> sum, Magnitude top, Magnitude middle) {
    /** The sums of every sixteenth term are all that is needed. */
    private static final int CLASSES = 16;

    /** Of two wings that share their first term, the one at t = 0. */
    static <T extends Real<T>> Spectrum<T> of(ComplexArray<T> left, ComplexArray<T> right) {
        ComplexArray<T> turns = TableCache.get(new Turns<>(left.arithmetic()));
        Spectrum<T> re = of(left.re(), right.re(), turns);
        if (left.isReal() && right.isReal()) {
            return re;
        }
        Spectrum<T> im = of(left.im(), right.im(), turns);
        return new Spectrum<>(new Complex<>(re.sum.re(), im.sum.re()), re.top.plus(im.top), re.middle.plus(im.middle));
    }

    private static <T extends Real<T>> Spectrum<T> of(RealArray<T> left, RealArray<T> right, ComplexArray<T> turns) {
        Arithmetic<T> ar = left.arithmetic();
        RealArray<T> backwards = ar.array(CLASSES);
        RealArray<T> classes = ar.array(CLASSES);
        backwards.addRows(left.slice(1, left.length() - 1));
        classes.gather(backwards, CLASSES - 1, -1);
        classes.addRows(right);
        RealArray<T> s = ar.array(4);
        s.addRows(classes);
        T evens = s.get(0).add(s.get(2));
        T odds = s.get(1).add(s.get(3));
        return new Spectrum<>(
                Complex.of(evens.add(odds)),
                evens.sub(odds).magnitude().max(turns.dot(classes).magnitude()),
                s.get(0).sub(s.get(2)).magnitude().plus(s.get(1).sub(s.get(3)).magnitude()));
    }

    /** exp(7 pi i k/8). */
    private record Turns<T extends Real<T>>(Arithmetic<T> ar) implements TableCache.Key<ComplexArray<T>> {
        @Override
        public long size() {
            return 2L * CLASSES;
        }

        @Override
        public ComplexArray<T> build() {
            ComplexArray<T> roots = UnitRoots.of(ar, CLASSES, CLASSES);
            return ar.complexArray(CLASSES, k -> roots.get((CLASSES / 2 - 1) * k % CLASSES));
        }
    }
}
