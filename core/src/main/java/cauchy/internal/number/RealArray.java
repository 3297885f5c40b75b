package cauchy.internal.number;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A mutable array of real numbers, stored as its backend likes, and the kernels that work on it.
 *
 * <p>A kernel writes into the array it is called on and reads as many elements of each argument. Elementwise kernels may
 * be given their destination as an argument. The bodies here are the generic forms: they serve Apfloat, and are the
 * oracle for the tuned forms that other backends put in their place.
 */
public abstract class RealArray<T extends Real<T>> {
    protected final int length;
    private final Arithmetic<T> ar;

    protected RealArray(Arithmetic<T> ar, int length) {
        this.ar = ar;
        this.length = length;
    }

    public final Arithmetic<T> arithmetic() {
        return ar;
    }

    public final int length() {
        return length;
    }

    public abstract T get(int i);

    public abstract void set(int i, T value);

    /** A view of {@code count} elements, which shares their storage. */
    public abstract RealArray<T> slice(int from, int count);

    public final RealArray<T> duplicate() {
        RealArray<T> copy = ar.array(length);
        copy.copy(this);
        return copy;
    }

    /** Writes the nearest doubles. */
    public void toDoubles(double[] into) {
        for (int i = 0; i < length; i++) {
            into[i] = get(i).doubleValue();
        }
    }

    /** Writes the nearest doubles in units of 2^unit, which brings any array into their range. */
    public void toDoubles(double[] into, int unit) {
        Magnitude scale = Magnitude.of(1, -unit);
        for (int i = 0; i < length; i++) {
            into[i] = get(i).signum() * size(i).times(scale).doubleValue();
        }
    }

    /** Writes the sizes, as {@link Bits}. */
    public void toBits(double[] into) {
        for (int i = 0; i < length; i++) {
            into[i] = get(i).bits();
        }
    }

    /** Reads doubles. */
    public void fromDoubles(double[] from) {
        for (int i = 0; i < length; i++) {
            set(i, ar.of(from[i]));
        }
    }

    /** Applies a function of doubles, which sees each x rounded to double. */
    public void map(DoubleUnaryOperator f, RealArray<T> x) {
        for (int i = 0; i < length; i++) {
            set(i, ar.of(f.applyAsDouble(x.get(i).doubleValue())));
        }
    }

    public void fill(T value) {
        for (int i = 0; i < length; i++) {
            set(i, value);
        }
    }

    public final void copy(RealArray<T> source) {
        gather(source, 0, 1);
    }

    /** this[i] = source[start + i step]. The step may be negative. The two must not overlap. */
    public void gather(RealArray<T> source, int start, int step) {
        for (int i = 0; i < length; i++) {
            set(i, source.get(start + i * step));
        }
    }

    /** this[2i] = even[i] and this[2i + 1] = odd[i]. */
    public void interleave(RealArray<T> even, RealArray<T> odd) {
        for (int i = 0; i < length; i++) {
            set(i, (i % 2 == 0 ? even : odd).get(i / 2));
        }
    }

    /** The transpose of a matrix stored row by row. */
    public void transpose(RealArray<T> source, int rows, int columns) {
        for (int column = 0; column < columns; column++) {
            slice(column * rows, rows).gather(source, column, columns);
        }
    }

    public void add(RealArray<T> a, RealArray<T> b) {
        for (int i = 0; i < length; i++) {
            set(i, a.get(i).add(b.get(i)));
        }
    }

    public void sub(RealArray<T> a, RealArray<T> b) {
        for (int i = 0; i < length; i++) {
            set(i, a.get(i).sub(b.get(i)));
        }
    }

    public void mul(RealArray<T> a, RealArray<T> b) {
        for (int i = 0; i < length; i++) {
            set(i, a.get(i).mul(b.get(i)));
        }
    }

    public void div(RealArray<T> a, RealArray<T> b) {
        for (int i = 0; i < length; i++) {
            set(i, a.get(i).div(b.get(i)));
        }
    }

    public void reciprocals(RealArray<T> x) {
        for (int i = 0; i < length; i++) {
            set(i, x.get(i).reciprocal());
        }
    }

    public void pow(RealArray<T> a, RealArray<T> b) {
        for (int i = 0; i < length; i++) {
            set(i, a.get(i).pow(b.get(i)));
        }
    }

    public void apply(Elementary function, RealArray<T> x) {
        for (int i = 0; i < length; i++) {
            set(i, x.get(i).apply(function));
        }
    }

    /** this = log((to - x)/(x - from)), for x strictly between them. */
    public void logOdds(RealArray<T> x, T from, T to) {
        try (Scratch<T> scratch = arithmetic().scratch()) {
            RealArray<T> before = scratch.real(length);
            before.affine(x, arithmetic().one(), from.neg());
            affine(x, arithmetic().of(-1), to);
            div(this, before);
        }
        apply(Elementary.LOG, this);
    }

    /** this = factor x + shift. */
    public void affine(RealArray<T> x, T factor, T shift) {
        for (int i = 0; i < length; i++) {
            set(i, x.get(i).mul(factor).add(shift));
        }
    }

    /** this = factor this. */
    public final void scale(T factor) {
        affine(this, factor, ar.zero());
    }

    /** this += factor x: the row update of an elimination. */
    public void addScaled(T factor, RealArray<T> x) {
        for (int i = 0; i < length; i++) {
            set(i, get(i).add(factor.mul(x.get(i))));
        }
    }

    /** this += the sum of factors[j] times row j of a matrix, whose rows are as long as this and stored one after another. */
    public void addCombination(RealArray<T> matrix, RealArray<T> factors) {
        for (int j = 0; j < factors.length; j++) {
            addScaled(factors.get(j), matrix.slice(j * length, length));
        }
    }

    /** this += the rows of a matrix, which are as long as this. The last may be short. */
    public void addRows(RealArray<T> matrix) {
        for (int start = 0; start < matrix.length; start += length) {
            RealArray<T> sums = slice(0, Math.min(length, matrix.length - start));
            sums.add(sums, matrix.slice(start, sums.length));
        }
    }

    /** Completes this as the y of a {@link ThreeTermRecurrence}. */
    public void solveRecurrence(RealArray<T> d, RealArray<T> r, int turn) {
        ThreeTermRecurrence.solve(asList(), d.asList(), r.asList(), turn);
    }

    /** The same for a constant d. */
    public void solveRecurrence(T d, RealArray<T> halves, @Nullable T ratio) {
        ThreeTermRecurrence.solve(asList(), d, halves.asList(), ratio);
    }

    private List<T> asList() {
        return ThreeTermRecurrence.view(length, this::get, (value, i) -> set(i, value));
    }

    /**
     * Becomes the Chebyshev series through samples at cos(pi j/n), where n is a power of two.
     *
     * @param known the degree of the series that it starts with, through an even selection of the samples; or 0 for none
     */
    public void extendSeries(RealArray<T> samples, int known, MidpointTransform<T> transform) {
        transform.generic(samples, known, this);
    }

    /** this += a b. */
    public void addProduct(RealArray<T> a, RealArray<T> b) {
        for (int i = 0; i < length; i++) {
            set(i, get(i).add(a.get(i).mul(b.get(i))));
        }
    }

    /** this = the sum of c[k] T_k(x), by Clenshaw's recurrence. There must be at least one coefficient. */
    public void clenshaw(RealArray<T> c, RealArray<T> x) {
        for (int i = 0; i < length; i++) {
            T twice = x.get(i).mul(2);
            T b1 = ar.zero();
            T b2 = b1;
            for (int k = c.length - 1; k > 0; k--) {
                T b0 = twice.mul(b1).add(c.get(k).sub(b2));
                b2 = b1;
                b1 = b0;
            }
            set(i, x.get(i).mul(b1).add(c.get(0).sub(b2)));
        }
    }

    /** this = the sum of (c[k] + y d[k]) T_k(x). Neither x nor y may be this. */
    public void clenshaw(RealArray<T> c, RealArray<T> d, RealArray<T> y, RealArray<T> x) {
        try (Scratch<T> scratch = ar.scratch()) {
            RealArray<T> second = scratch.real(length);
            clenshaw(c, x);
            second.clenshaw(d, x);
            addProduct(second, y);
        }
    }

    public T dot(RealArray<T> other) {
        T sum = ar.zero();
        for (int i = 0; i < length; i++) {
            sum = sum.add(get(i).mul(other.get(i)));
        }
        return sum;
    }

    public T sumAbs() {
        T sum = ar.zero();
        for (int i = 0; i < length; i++) {
            sum = sum.add(get(i).abs());
        }
        return sum;
    }

    /** The largest magnitude: NaN if any element is, and zero if there is none. */
    public T maxAbs() {
        T max = ar.zero();
        for (int i = 0; i < length; i++) {
            max = max.max(get(i).abs());
        }
        return max;
    }

    /** The size of an element, for judging. */
    public Magnitude size(int i) {
        return get(i).magnitude();
    }

    /** The largest of so many elements, for judging. It is infinite if any is not finite. */
    public Magnitude largest(int from, int count) {
        Magnitude largest = Magnitude.ZERO;
        for (int i = from; i < from + count; i++) {
            largest = largest.max(size(i));
        }
        return largest;
    }

    /** How many of the first so many elements there are up to the last that exceeds a level. */
    public int above(Magnitude level, int count) {
        int kept = count;
        while (kept > 0 && size(kept - 1).atMost(level)) {
            kept--;
        }
        return kept;
    }

    public Survey survey() {
        Magnitude largest = largest(0, length);
        if (!largest.isFinite()) {
            return Survey.UNKNOWN;
        }
        double[] values = new double[length];
        toDoubles(values, largest.unit());
        return Survey.of(values, 0, length).times(Magnitude.of(1, largest.unit()));
    }

    /** The sum of the sizes of so many elements, for judging. */
    public Magnitude total(int from, int count) {
        Magnitude sum = Magnitude.ZERO;
        for (int i = from; i < from + count; i++) {
            sum = sum.plus(size(i));
        }
        return sum;
    }

    /** With {@code im}, becomes the complex product of a and b. Either may be the destination. */
    protected void complexProduct(RealArray<T> im, ComplexArray<T> a, ComplexArray<T> b) {
        for (int i = 0; i < length; i++) {
            Complex<T> product = a.get(i).mul(b.get(i));
            set(i, product.re());
            im.set(i, product.im());
        }
    }

    /** With {@code im}, becomes the result of one pass over the source, which it must not overlap. */
    protected void fftPass(RealArray<T> im, ComplexArray<T> source, FftPass<T> pass) {
        pass.generic(source, ComplexArray.of(this, im));
    }

    @Override
    public final String toString() {
        return IntStream.range(0, length).mapToObj(this::get).toList().toString();
    }
}
