package cauchy.internal.series;

import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/** A rational function as a real polynomial and a principal part at each pole. */
public record PartialFractions<T extends Real<T>>(Polynomial<T> whole, List<Part<T>> parts) {
    /** The principal part at a pole: the coefficients of 1/(x - pole), 1/(x - pole)^2 and so on. */
    public record Part<T extends Real<T>>(Complex<T> pole, List<Complex<T>> coefficients) {
        private <S extends Scalar<S>> S at(S x, Function<Complex<T>, S> lift) {
            S gap = x.sub(lift.apply(pole));
            S sum = x.constant(0);
            for (int v = coefficients.size() - 1; v >= 0; v--) {
                sum = sum.add(lift.apply(coefficients.get(v))).div(gap);
            }
            return sum;
        }
    }

    /** The expansion of a quotient. The denominator is taken as the product over its computed roots, so that the parts agree. */
    public static <T extends Real<T>> PartialFractions<T> of(Polynomial.Quotient<T> ratio) {
        Polynomial<T> denominator = ratio.denominator();
        List<Polynomial.Root<T>> roots = denominator.roots();
        List<Part<T>> parts = new ArrayList<>();
        for (Polynomial.Root<T> root : roots) {
            int m = root.multiplicity();
            TaylorSeries<T> x = TaylorSeries.variable(root.at(), m - 1);
            TaylorSeries<T> rest = ratio.numerator()
                    .about(root.at(), m - 1)
                    .scale(Complex.of(denominator.get(denominator.degree()).reciprocal()));
            for (Polynomial.Root<T> other : roots) {
                rest = other.equals(root)
                        ? rest
                        : rest.div(x.sub(x.constant(other.at())).pow(other.multiplicity()));
            }
            List<Complex<T>> coefficients = new ArrayList<>(rest.coefficients());
            Collections.reverse(coefficients);
            parts.add(new Part<>(root.at(), coefficients));
        }
        return new PartialFractions<>(ratio.numerator().quotient(denominator), parts);
    }

    /**
     * The principal parts of any function at poles of which only the positions are known, with no polynomial. They are found on
     * circles that reach at most half way to the next pole.
     *
     * @param scale the largest radius to try
     */
    public static <T extends Real<T>> PartialFractions<T> atPoles(Sampler<T> f, List<Complex<T>> given, T scale) {
        return atPoles(f, given, scale, List.of());
    }

    /** The same, where the parts at some of the poles are known. */
    public static <T extends Real<T>> PartialFractions<T> atPoles(
            Sampler<T> f, List<Complex<T>> given, T scale, List<Part<T>> knownParts) {
        List<Part<T>> parts = new ArrayList<>(knownParts);
        for (Complex<T> pole : given) {
            if (parts.stream().noneMatch(known -> known.pole.sub(pole).isZero())) {
                T radius = given.stream()
                        .map(other -> other.sub(pole).abs().div(2))
                        .filter(gap -> !gap.isZero())
                        .reduce(scale, Real::min);
                parts.add(new Part<>(pole, LocalExpansion.principalPart(f, pole, radius)));
            }
        }
        return new PartialFractions<>(new Polynomial<>(f.arithmetic().array(1)), parts);
    }

    public Arithmetic<T> ar() {
        return whole.coefficients().arithmetic();
    }

    public List<Complex<T>> poles() {
        return parts.stream().map(Part::pole).toList();
    }

    /** The number of poles, each counted by its order. */
    public int poleCount() {
        return parts.stream().mapToInt(part -> part.coefficients.size()).sum();
    }

    /** The value at a point. */
    public Complex<T> at(Complex<T> z) {
        return at(z, Function.identity());
    }

    /** The sum of the sizes of the parts at a point, which may be far above that of the value. */
    public T magnitudeAt(Complex<T> z) {
        return parts.stream()
                .map(part -> part.at(z, Function.identity()).norm1())
                .reduce(whole.at(z).norm1(), Real::add);
    }

    /**
     * How many epsilon the value at a point is off by, if each coefficient and each pole is off by one. A pole's error is magnified
     * by its order and by its nearness.
     */
    public T sensitivityAt(Complex<T> z) {
        T sum = whole.at(z).norm1();
        for (Part<T> part : parts) {
            T distance = z.sub(part.pole).abs();
            for (int v = 1; v <= part.coefficients.size(); v++) {
                T term = part.coefficients.get(v - 1).norm1().div(distance.pow(v));
                sum = sum.add(term.mul(part.pole.abs().mul(v).div(distance).add(1)));
            }
        }
        return sum;
    }

    /** The Taylor series about a point. */
    public TaylorSeries<T> about(Complex<T> point, int order) {
        TaylorSeries<T> x = TaylorSeries.variable(point, order);
        return at(x, x::constant);
    }

    private <S extends Scalar<S>> S at(S x, Function<Complex<T>, S> lift) {
        S sum = whole.at(x, lift);
        for (Part<T> part : parts) {
            sum = sum.add(part.at(x, lift));
        }
        return sum;
    }
}
