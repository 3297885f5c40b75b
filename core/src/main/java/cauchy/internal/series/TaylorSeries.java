package cauchy.internal.series;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A truncated power series with complex coefficients. Running a formula on {@link #variable} gives its exact Taylor
 * coefficients. Each function follows from its differential equation, in n^2 operations.
 */
public record TaylorSeries<T extends Real<T>>(List<Complex<T>> coefficients) implements Scalar<TaylorSeries<T>> {
    /** The series of x about a point, up to this order. */
    public static <T extends Real<T>> TaylorSeries<T> variable(Complex<T> at, int order) {
        return new TaylorSeries<>(IntStream.rangeClosed(0, order)
                .mapToObj(k -> k == 0 ? at : at.constant(k == 1 ? 1 : 0))
                .toList());
    }

    /** The exact series of a function about a point, if it is a formula and the series is finite. */
    public static <T extends Real<T>> Optional<TaylorSeries<T>> of(Sampler<T> f, Complex<T> at, int order) {
        TaylorSeries<T> x = variable(at, order);
        return f.lifted(x, x::constant)
                .filter(series -> series.coefficients.stream().allMatch(Complex::isFinite));
    }

    public Complex<T> get(int k) {
        return coefficients.get(k);
    }

    /** A constant, to the same order. */
    public TaylorSeries<T> constant(Complex<T> value) {
        return series(k -> k == 0 ? value : value.constant(0));
    }

    public TaylorSeries<T> scale(Complex<T> factor) {
        return series(k -> get(k).mul(factor));
    }

    private TaylorSeries<T> series(IntFunction<Complex<T>> term) {
        return new TaylorSeries<>(
                IntStream.range(0, coefficients.size()).mapToObj(term).toList());
    }

    /** A series whose later terms follow from the earlier ones. */
    private TaylorSeries<T> recurrence(Complex<T> first, BiFunction<List<Complex<T>>, Integer, Complex<T>> next) {
        List<Complex<T>> terms = new ArrayList<>(List.of(first));
        for (int k = 1; k < coefficients.size(); k++) {
            terms.add(next.apply(terms, k));
        }
        return new TaylorSeries<>(terms);
    }

    /** The sum of this[j] other[k - j] for j from first to k. */
    private Complex<T> convolve(List<Complex<T>> other, int first, int k) {
        Complex<T> sum = get(0).constant(0);
        for (int j = first; j <= k; j++) {
            sum = get(j).isZero() ? sum : sum.add(get(j).mul(other.get(k - j)));
        }
        return sum;
    }

    /** x times the derivative. */
    private TaylorSeries<T> scaledSlope() {
        return series(k -> get(k).mul(k));
    }

    @Override
    public TaylorSeries<T> constant(double value) {
        return constant(get(0).constant(value));
    }

    @Override
    public TaylorSeries<T> add(TaylorSeries<T> other) {
        return series(k -> get(k).add(other.get(k)));
    }

    @Override
    public TaylorSeries<T> sub(TaylorSeries<T> other) {
        return series(k -> get(k).sub(other.get(k)));
    }

    @Override
    public TaylorSeries<T> mul(TaylorSeries<T> other) {
        return series(k -> convolve(other.coefficients, 0, k));
    }

    @Override
    public TaylorSeries<T> div(TaylorSeries<T> other) {
        return recurrence(
                get(0).div(other.get(0)),
                (q, k) -> get(k).sub(other.convolve(q, 1, k)).div(other.get(0)));
    }

    @Override
    public TaylorSeries<T> neg() {
        return series(k -> get(k).neg());
    }

    @Override
    public TaylorSeries<T> pow(TaylorSeries<T> exponent) {
        Complex<T> power = exponent.get(0);
        boolean whole = power.isReal()
                && power.re().isWhole()
                && power.re().abs().lessThan(1024)
                && exponent.coefficients.stream().skip(1).allMatch(Complex::isZero);
        return whole ? pow((int) power.re().doubleValue()) : log().mul(exponent).exponential(get(0).pow(power));
    }

    @Override
    public TaylorSeries<T> apply(Elementary function) {
        Complex<T> first = get(0).apply(function);
        return switch (function) {
            case ABS -> get(0).isReal() ? scale(first.div(get(0))) : scale(first.constant(Double.NaN));
            case SQRT -> log().mul(0.5).exponential(first);
            case EXP -> exponential(first);
            case LOG -> integral(first, this);
            case SIN -> wave(first, get(0).cos(), -1);
            case COS -> wave(first, get(0).sin().neg(), -1);
            case SINH -> wave(first, get(0).cosh(), 1);
            case COSH -> wave(first, get(0).sinh(), 1);
            case TAN -> integral(first, cos().square());
            case TANH -> integral(first, cosh().square());
            case ASIN -> integral(first, neg().add(1).sqrt().mul(add(1).sqrt()));
            case ACOS -> integral(first, neg().add(1).sqrt().mul(add(1).sqrt()).neg());
            case ATAN -> integral(first, square().add(1));
            case ASINH -> integral(first, square().add(1).sqrt());
            case ACOSH -> integral(first, sub(1).sqrt().mul(add(1).sqrt()));
            case ATANH -> integral(first, neg().add(1).mul(add(1)));
        };
    }

    /** The solution of y' = u' y. */
    private TaylorSeries<T> exponential(Complex<T> first) {
        TaylorSeries<T> slope = scaledSlope();
        return recurrence(first, (y, k) -> slope.convolve(y, 1, k).div(k));
    }

    /** The solution of y' = u'/divisor. */
    private TaylorSeries<T> integral(Complex<T> first, TaylorSeries<T> divisor) {
        TaylorSeries<T> slope = scaledSlope().div(divisor);
        return series(k -> k == 0 ? first : slope.get(k).div(k));
    }

    /** The y of y' = u' z and z' = sign u' y. */
    private TaylorSeries<T> wave(Complex<T> first, Complex<T> partner, int sign) {
        TaylorSeries<T> slope = scaledSlope();
        List<Complex<T>> z = new ArrayList<>(List.of(partner));
        return recurrence(first, (y, k) -> {
            z.add(slope.convolve(y, 1, k).div(sign * k));
            return slope.convolve(z, 1, k).div(k);
        });
    }
}
