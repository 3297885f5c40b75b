package cauchy.internal.number;

import cauchy.internal.support.Interrupts;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A mutable array of complex numbers, as separate real and imaginary arrays. An array that is known to be real has no
 * imaginary part at all, so one algorithm serves both cases and real data pays nothing for it.
 *
 * <p>Kernels follow the conventions of {@link RealArray}. A real destination needs real arguments.
 */
public final class ComplexArray<T extends Real<T>> {
    /** The weight of the imaginary part in an outline. Any will do that a function is unlikely to share. */
    private static final double MIXTURE = 0.6180339887;

    private final RealArray<T> re;
    private final @Nullable RealArray<T> im;

    private ComplexArray(RealArray<T> re, @Nullable RealArray<T> im) {
        this.re = re;
        this.im = im;
    }

    public static <T extends Real<T>> ComplexArray<T> of(RealArray<T> re) {
        return new ComplexArray<>(re, null);
    }

    public static <T extends Real<T>> ComplexArray<T> of(RealArray<T> re, RealArray<T> im) {
        return new ComplexArray<>(re, im);
    }

    public Arithmetic<T> arithmetic() {
        return re.arithmetic();
    }

    public int length() {
        return re.length;
    }

    public boolean isReal() {
        return im == null;
    }

    public RealArray<T> re() {
        return re;
    }

    /** The imaginary parts; for a real array, new zeros. */
    public RealArray<T> im() {
        return im == null ? arithmetic().array(length()) : im;
    }

    public Complex<T> get(int i) {
        return im == null ? Complex.of(re.get(i)) : new Complex<>(re.get(i), im.get(i));
    }

    public void set(int i, Complex<T> value) {
        re.set(i, value.re());
        if (im != null) {
            im.set(i, value.im());
        }
    }

    public ComplexArray<T> slice(int from, int count) {
        return count == length() && from == 0
                ? this
                : new ComplexArray<>(re.slice(from, count), im == null ? null : im.slice(from, count));
    }

    /** A new array from a real linear map, applied to each part. */
    public ComplexArray<T> mapParts(UnaryOperator<RealArray<T>> map) {
        return new ComplexArray<>(map.apply(re), im == null ? null : map.apply(im));
    }

    /** Runs a real linear kernel on each part: its arguments are the destination and the source. */
    public void eachPart(ComplexArray<T> source, BiConsumer<RealArray<T>, RealArray<T>> kernel) {
        kernel.accept(re, source.re);
        if (im != null) {
            kernel.accept(im, source.im());
        }
    }

    public void copy(ComplexArray<T> source) {
        eachPart(source, RealArray::copy);
    }

    public void fill(Complex<T> value) {
        re.fill(value.re());
        if (im != null) {
            im.fill(value.im());
        }
    }

    public void add(ComplexArray<T> a, ComplexArray<T> b) {
        re.add(a.re, b.re);
        if (im != null) {
            im.add(a.im(), b.im());
        }
    }

    public void sub(ComplexArray<T> a, ComplexArray<T> b) {
        re.sub(a.re, b.re);
        if (im != null) {
            im.sub(a.im(), b.im());
        }
    }

    public void mul(ComplexArray<T> a, ComplexArray<T> b) {
        if (im == null) {
            re.mul(a.re, b.re);
        } else if (b.im == null) {
            im.mul(a.im(), b.re);
            re.mul(a.re, b.re);
        } else {
            re.complexProduct(im, a, b);
        }
    }

    /** A new array of the products with another, which is real if both are. */
    public ComplexArray<T> times(ComplexArray<T> other) {
        ComplexArray<T> product = arithmetic().complexArray(length(), isReal() && other.isReal());
        product.mul(isReal() ? other : this, isReal() ? this : other);
        return product;
    }

    public void div(ComplexArray<T> a, ComplexArray<T> b) {
        if (im == null) {
            re.div(a.re, b.re);
        } else {
            generate(i -> a.get(i).div(b.get(i)));
        }
    }

    public void pow(ComplexArray<T> a, ComplexArray<T> b) {
        if (im == null) {
            re.pow(a.re, b.re);
        } else {
            generate(i -> a.get(i).pow(b.get(i)));
        }
    }

    public void apply(Elementary function, ComplexArray<T> z) {
        if (im == null) {
            re.apply(function, z.re);
        } else {
            generate(i -> z.get(i).apply(function));
        }
    }

    /** this = factor z + shift. */
    public void affine(ComplexArray<T> z, Complex<T> factor, Complex<T> shift) {
        if (im == null) {
            re.affine(z.re, factor.re(), shift.re());
        } else if (z.im == null) {
            im.affine(z.re, factor.im(), shift.im());
            re.affine(z.re, factor.re(), shift.re());
        } else if (factor.isReal()) {
            re.affine(z.re, factor.re(), shift.re());
            im.affine(z.im, factor.re(), shift.im());
        } else {
            generate(i -> z.get(i).mul(factor).add(shift));
        }
    }

    /** Sets each element from its index. */
    public void generate(IntFunction<Complex<T>> element) {
        for (int i = 0; i < length(); i++) {
            Interrupts.check(i);
            set(i, element.apply(i));
        }
    }

    /** One pass of an FFT, from a source that this does not overlap. Both need imaginary parts. */
    public void fftPass(ComplexArray<T> source, FftPass<T> pass) {
        re.fftPass(Objects.requireNonNull(im), source, pass);
    }

    /** The sum of the products, with no conjugate. */
    public Complex<T> dot(ComplexArray<T> other) {
        Complex<T> sum = dot(other.re);
        return other.im == null ? sum : sum.add(dot(other.im).timesI());
    }

    public Complex<T> dot(RealArray<T> other) {
        return im == null ? Complex.of(re.dot(other)) : new Complex<>(re.dot(other), im.dot(other));
    }

    /** At least the largest modulus and at most twice it; not finite if any element is not. */
    public T maxAbs() {
        return im == null ? re.maxAbs() : re.maxAbs().add(im.maxAbs());
    }

    /** The same of so many elements, for judging. */
    public Magnitude largest(int from, int count) {
        return im == null ? re.largest(from, count) : re.largest(from, count).plus(im.largest(from, count));
    }

    public Magnitude size(int i) {
        return im == null ? re.size(i) : re.size(i).plus(im.size(i));
    }

    public Magnitude largest() {
        return largest(0, length());
    }

    /** The sum of |re| + |im| over so many elements, for judging. */
    public Magnitude total(int from, int count) {
        return im == null ? re.total(from, count) : re.total(from, count).plus(im.total(from, count));
    }

    /** How many of the first so many elements there are up to the last with a part that exceeds a level. */
    public int above(Magnitude level, int count) {
        return im == null ? re.above(level, count) : Math.max(re.above(level, count), im.above(level, count));
    }

    public Survey survey() {
        return im == null ? re.survey() : re.survey().plus(im.survey());
    }

    /** Doubles in units of 2^unit, each a mixture of the two parts: enough to judge where the elements are rough. */
    public double[] outline(int unit) {
        double[] outline = new double[length()];
        re.toDoubles(outline, unit);
        if (im != null) {
            double[] others = new double[length()];
            im.toDoubles(others, unit);
            Arrays.setAll(outline, i -> outline[i] + MIXTURE * others[i]);
        }
        return outline;
    }

    /** The sizes of the elements, as {@link Bits}. */
    public double[] bits() {
        double[] bits = new double[length()];
        re.toBits(bits);
        if (im != null) {
            double[] others = new double[length()];
            im.toBits(others);
            Arrays.setAll(bits, i -> Bits.sum(2 * bits[i], 2 * others[i]) / 2);
        }
        return bits;
    }

    /** Completes this as the y of a {@link ThreeTermRecurrence} with a constant d. */
    public void solveRecurrence(Complex<T> d, ComplexArray<T> halves, @Nullable Complex<T> ratio) {
        if (im == null) {
            re.solveRecurrence(d.re(), halves.re, ratio == null ? null : ratio.re());
        } else {
            ThreeTermRecurrence.solve(asList(), d, halves.asList(), ratio);
        }
    }

    private List<Complex<T>> asList() {
        return ThreeTermRecurrence.view(length(), this::get, (value, i) -> set(i, value));
    }

    /** The Euclidean norm. */
    public T norm() {
        T squares = im == null ? re.dot(re) : re.dot(re).add(im.dot(im));
        return squares.isFinite() && squares.exceeds(arithmetic().tiny()) ? squares.sqrt() : sumAbs();
    }

    /** The sum of |re| + |im|. */
    public T sumAbs() {
        return im == null ? re.sumAbs() : re.sumAbs().add(im.sumAbs());
    }

    /** A new array of the moduli. */
    public RealArray<T> abs() {
        if (im != null) {
            return arithmetic().array(length(), i -> get(i).abs());
        }
        RealArray<T> moduli = arithmetic().array(length());
        moduli.apply(Elementary.ABS, re);
        return moduli;
    }
}
