package cauchy.internal.series;

import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A real rational function as a polynomial and, at each pole, the coefficients of 1/(x - z), 1/(x - z)^2 and so on. */
public record PartialFractions<T extends Real<T>>(
        Polynomial<T> whole, List<Complex<T>> poles, List<List<Complex<T>>> coefficients) {
    /** The expansion of a quotient. The denominator is taken as the product over its computed roots, so that the parts agree. */
    public static <T extends Real<T>> PartialFractions<T> of(Polynomial<T> numerator, Polynomial<T> denominator) {
        List<Polynomial.Root<T>> roots = denominator.roots();
        List<List<Complex<T>>> coefficients = new ArrayList<>();
        for (Polynomial.Root<T> root : roots) {
            int m = root.multiplicity();
            TaylorSeries<T> x = TaylorSeries.variable(root.at(), m - 1);
            TaylorSeries<T> rest = numerator
                    .about(root.at(), m - 1)
                    .scale(Complex.of(denominator.get(denominator.degree()).reciprocal()));
            for (Polynomial.Root<T> other : roots) {
                rest = other.equals(root)
                        ? rest
                        : rest.div(x.sub(x.constant(other.at())).pow(other.multiplicity()));
            }
            List<Complex<T>> part = new ArrayList<>(rest.coefficients());
            Collections.reverse(part);
            coefficients.add(part);
        }
        return new PartialFractions<>(
                numerator.quotient(denominator),
                roots.stream().map(Polynomial.Root::at).toList(),
                coefficients);
    }

    public int poleCount() {
        return coefficients.stream().mapToInt(List::size).sum();
    }

    /** The Taylor series about a point. */
    public TaylorSeries<T> about(Complex<T> point, int order) {
        TaylorSeries<T> x = TaylorSeries.variable(point, order);
        TaylorSeries<T> sum = whole.about(point, order);
        for (int j = 0; j < poles.size(); j++) {
            TaylorSeries<T> part = x.constant(0);
            for (int v = coefficients.get(j).size() - 1; v >= 0; v--) {
                part = part.add(x.constant(coefficients.get(j).get(v))).div(x.sub(x.constant(poles.get(j))));
            }
            sum = sum.add(part);
        }
        return sum;
    }
}
