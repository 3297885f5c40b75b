package cauchy.internal.rule.bridge;

import cauchy.generic.ChebyshevExpansion;
import cauchy.generic.ComplexNumber;
import cauchy.generic.RealNumber;
import cauchy.generic.Sum;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.rule.chebyshev.ChebyshevWeight;
import cauchy.internal.rule.chebyshev.PolePositions;
import cauchy.internal.rule.chebyshev.SeriesHilbert;
import cauchy.internal.series.ChebyshevSeries;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A Chebyshev series as users see it.
 *
 * @param misfit how far it is from the function that it stands for, if it stands for one
 */
record WrappedExpansion<T extends Real<T>>(
        WrappedField<T> field,
        ChebyshevSeries<T> series,
        @Nullable T misfit) implements ChebyshevExpansion {
    @Override
    public List<ComplexNumber> coefficients() {
        return field.wrap(series.coefficients());
    }

    @Override
    public ComplexNumber at(RealNumber t) {
        return field.wrap(series.at(field.unwrapReal(t)));
    }

    @Override
    public ChebyshevExpansion derivative() {
        return new WrappedExpansion<>(field, series.derivative(), null);
    }

    @Override
    public Sum integral(double exponent) {
        ChebyshevWeight weight = weight(exponent);
        return sum(series.coefficients().dot(weight.moments(field.ar, series.length())), weight, 0, field.ar.one());
    }

    @Override
    public Sum integral(double exponent, RealNumber pole, int order) {
        Real<?> at = WrappedField.exactly(pole);
        field.requireDigits(pole.field());
        if (!at.abs().lessThan(1) || order < 1 || order > 2) {
            throw new IllegalArgumentException("the pole must lie inside (-1, 1) and have order 1 or 2, not lie at "
                    + pole + " with order " + order);
        }
        ChebyshevWeight weight = weight(exponent);
        PolePositions<T> x = PolePositions.of(field.ar, at);
        return sum(new SeriesHilbert<>(series, weight, order).at(x), weight, order, x.sineSquared(0));
    }

    private ChebyshevWeight weight(double exponent) {
        return ChebyshevWeight.of(field.ar.of(exponent), field.ar.of(exponent))
                .orElseThrow(
                        () -> new IllegalArgumentException("the exponent must be 0, 0.5 or -0.5, not " + exponent));
    }

    private Sum sum(Complex<T> value, ChebyshevWeight weight, int order, T sineSquared) {
        return misfit == null
                ? Sum.of(field.wrap(value))
                : Sum.of(
                        field.wrap(value),
                        field.wrap(misfit.mul(weight.amplification(series.length(), order, sineSquared))
                                .add(SeriesHilbert.rounding(value, field.ar))));
    }
}
