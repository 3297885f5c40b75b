package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import java.util.Optional;

/** A function with a derivative that its user has given. It hides a formula's Taylor series, since an estimate from that would not see a wrong derivative. */
public record Differentiable(Integrand f, Integrand slope) implements Integrand {
    /** A later derivative replaces an earlier one. */
    public static Differentiable of(Integrand f, Integrand slope) {
        return new Differentiable(f instanceof Differentiable known ? known.f : f, slope);
    }

    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        Sampler<T> values = f.on(ar);
        Sampler<T> slopes = slope.on(ar);
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return values.isReal();
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                out.copy(values.sample(x));
                catchUp();
            }

            @Override
            public Optional<Complex<T>> givenSlope(Complex<T> x) {
                Complex<T> value = slopes.at(x);
                catchUp();
                return Optional.of(value);
            }

            private void catchUp() {
                countMore(values.evaluations() + slopes.evaluations() - evaluations());
            }
        };
    }

    @Override
    public boolean takesComplex() {
        return f.takesComplex();
    }

    @Override
    public boolean isAnalytic() {
        return f.isAnalytic() && slope.isAnalytic();
    }

    @Override
    public boolean hasFixedPrecision() {
        return f.hasFixedPrecision() || slope.hasFixedPrecision();
    }

    @Override
    public boolean hasDerivative() {
        return true;
    }
}
