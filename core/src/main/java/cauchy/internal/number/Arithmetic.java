package cauchy.internal.number;

import cauchy.internal.support.Interrupts;
import cauchy.internal.support.TableCache;
import java.math.BigDecimal;
import java.util.function.IntFunction;

/**
 * A backend at a fixed precision: it makes numbers and arrays. Instances come from {@code Backends}, are shared, and are
 * safe to use from many threads.
 */
public abstract class Arithmetic<T extends Real<T>> implements TableCache.NumberFormat {
    @SuppressWarnings("ThreadLocalUsage") // arithmetics are few, shared and never collected, as static fields are
    private final ThreadLocal<Scratch.Nest<T>> nest = new ThreadLocal<>();

    protected Arithmetic() {}

    /** The backend and its kernels or precision, such as {@code double (vector)}. */
    public abstract String name();

    /** A bound on the relative error of one arithmetic operation, with a factor of two in hand. */
    public abstract T epsilon();

    /** A bound on the absolute error that underflow causes, or zero if the range is as good as unlimited. */
    public abstract T tiny();

    public abstract T pi();

    /** The binary value given; it may be infinite or NaN. */
    public abstract T of(double value);

    /** The nearest number to a decimal. */
    public abstract T of(BigDecimal value);

    /** A number of that size. */
    public T of(Magnitude size) {
        return of(size.doubleValue());
    }

    /** A new array of zeros. */
    public abstract RealArray<T> array(int length);

    /** An arithmetic with at least 15 more digits. Only {@link GuardDigits} asks for it. */
    protected abstract Arithmetic<?> wider();

    /** The nearest number to one of any backend. */
    public T round(Real<?> value) {
        return value.isFinite() ? of(value.toBigDecimal()) : of(value.doubleValue());
    }

    public final Complex<T> round(Complex<?> value) {
        return new Complex<>(round(value.re()), round(value.im()));
    }

    public final RealArray<T> round(RealArray<?> values) {
        return array(values.length(), i -> round(values.get(i)));
    }

    public final ComplexArray<T> round(ComplexArray<?> values) {
        RealArray<T> re = round(values.re());
        return values.isReal() ? ComplexArray.of(re) : ComplexArray.of(re, round(values.im()));
    }

    /** Double, in which to look at a function only to decide something. */
    public abstract Arithmetic<?> forJudging();

    public final T zero() {
        return of(0);
    }

    public final T one() {
        return of(1);
    }

    public final T ratio(long numerator, long denominator) {
        return of((double) numerator).div((double) denominator);
    }

    public final Complex<T> complex(double re, double im) {
        return new Complex<>(of(re), of(im));
    }

    public final RealArray<T> array(int length, IntFunction<T> element) {
        RealArray<T> array = array(length);
        for (int i = 0; i < length; i++) {
            Interrupts.check(i);
            array.set(i, element.apply(i));
        }
        return array;
    }

    /** A new array of zeros, with imaginary parts unless {@code real}. */
    public final ComplexArray<T> complexArray(int length, boolean real) {
        return real ? ComplexArray.of(array(length)) : ComplexArray.of(array(length), array(length));
    }

    /** A new array, which has imaginary parts only if some element needs one. */
    public final ComplexArray<T> complexArray(int length, IntFunction<Complex<T>> element) {
        ComplexArray<T> array = complexArray(length, false);
        boolean real = true;
        for (int i = 0; i < length; i++) {
            Complex<T> value = element.apply(i);
            real &= value.isReal();
            array.set(i, value);
        }
        return real ? ComplexArray.of(array.re()) : array;
    }

    /** Lends temporary arrays to the calling thread until it is closed. */
    public final Scratch<T> scratch() {
        Scratch.Nest<T> own = nest.get();
        if (own == null) {
            own = new Scratch.Nest<>(this);
            nest.set(own);
        }
        return own.open();
    }

    @Override
    public final String toString() {
        return name();
    }
}
