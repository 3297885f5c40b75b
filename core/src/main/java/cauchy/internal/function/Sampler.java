package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import cauchy.internal.number.Scratch;
import cauchy.internal.support.Interrupts;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** An integrand in one arithmetic. */
public abstract class Sampler<T extends Real<T>> {

    private final Arithmetic<T> ar;
    private long evaluations;

    protected Sampler(Arithmetic<T> ar) {
        this.ar = ar;
    }

    /** Whether values at real points are real. */
    public abstract boolean isReal();

    /** Writes the values at x. {@code out} is real exactly when x and this function are, and does not overlap x. */
    protected abstract void evaluate(ComplexArray<T> x, ComplexArray<T> out);

    /** The same, and tells of its rounding if it can. */
    protected void evaluate(ComplexArray<T> x, ComplexArray<T> out, Rounding rounding) {
        evaluate(x, out);
    }

    /** The {@link ComplexArray#outline} of the value at one real point. */
    protected double outline(double x) {
        ComplexArray<T> out = ar.complexArray(1, isReal());
        evaluate(ar.complexArray(1, i -> ar.complex(x, 0)), out);
        return out.outline(0)[0];
    }

    /** A function given one point at a time. */
    public static <T extends Real<T>> Sampler<T> pointwise(
            Arithmetic<T> ar, boolean real, UnaryOperator<Complex<T>> f) {
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return real;
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                out.generate(i -> {
                    Interrupts.check();
                    return f.apply(x.get(i));
                });
            }
        };
    }

    /** The function map(x, f(x)). Its evaluations count as this one's too. */
    public final Sampler<T> transformed(boolean real, BinaryOperator<Complex<T>> map) {
        Sampler<T> inner = this;
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return real;
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                ComplexArray<T> values = inner.sample(x);
                out.generate(i -> map.apply(x.get(i), values.get(i)));
            }
        };
    }

    /** The function run on another kind of scalar, where it allows that. */
    protected <S extends Scalar<S>> Optional<S> run(S x, Function<Complex<T>, S> lift) {
        return Optional.empty();
    }

    /**
     * The value at another kind of scalar, such as a Taylor series, if the function is a formula. It counts as one evaluation.
     *
     * @param lift makes such a scalar of a constant
     */
    public final <S extends Scalar<S>> Optional<S> lifted(S x, Function<Complex<T>, S> lift) {
        Optional<S> value = run(x, lift);
        evaluations += value.isPresent() ? 1 : 0;
        return value;
    }

    /** The derivative at a point, if the user has given one. It counts as an evaluation. */
    public Optional<Complex<T>> givenSlope(Complex<T> x) {
        return Optional.empty();
    }

    /** Counts values that were taken besides those that were asked for. */
    protected final void countMore(long count) {
        evaluations += count;
    }

    public final Arithmetic<T> arithmetic() {
        return ar;
    }

    /** The number of values taken so far. */
    public final long evaluations() {
        return evaluations;
    }

    /** The values at x, in a temporary array. Some may not be finite. */
    public final ComplexArray<T> sample(ComplexArray<T> x, Scratch<T> scratch) {
        return sampleInto(x, scratch.complex(x.length(), x.isReal() && isReal()));
    }

    /** The values at x, in a new array. Some may not be finite. */
    public final ComplexArray<T> sample(ComplexArray<T> x) {
        return sampleInto(x, ar.complexArray(x.length(), x.isReal() && isReal()));
    }

    /** The same, with their rounding. */
    public final ComplexArray<T> sample(ComplexArray<T> x, Rounding rounding) {
        ComplexArray<T> out = ar.complexArray(x.length(), x.isReal() && isReal());
        Interrupts.check();
        evaluations += x.length();
        evaluate(x, out, rounding);
        return out;
    }

    /** The {@link #outline} at a point. */
    public final double roughly(double x) {
        evaluations++;
        return outline(x);
    }

    private ComplexArray<T> sampleInto(ComplexArray<T> x, ComplexArray<T> out) {
        Interrupts.check();
        evaluations += x.length();
        evaluate(x, out);
        return out;
    }

    /** The values at x, in a new array, or a {@link NotFiniteException}. */
    public final ComplexArray<T> sampleFinite(ComplexArray<T> x) {
        ComplexArray<T> values = sample(x);
        NotFiniteException.check(x, values);
        return values;
    }

    /** The value at one point, or a {@link NotFiniteException}. */
    public final Complex<T> at(Complex<T> x) {
        return sampleFinite(ar.complexArray(1, i -> x)).get(0);
    }
}
