package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/** A Java function of a complex variable, which is taken to be analytic. */
public record ComplexLambda(UnaryOperator<Complex> f) implements Integrand {
    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        return Sampler.pointwise(ar, false, z -> {
            Complex value = f.apply(Complex.ofCartesian(z.re().doubleValue(), z.im().doubleValue()));
            return ar.complex(value.real(), value.imag());
        });
    }

    @Override
    public boolean takesComplex() {
        return true;
    }

    @Override
    public boolean isAnalytic() {
        return true;
    }

    @Override
    public boolean hasFixedPrecision() {
        return true;
    }
}
