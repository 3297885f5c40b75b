package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import java.util.function.DoubleUnaryOperator;

/** A Java function of a real variable. */
public record RealLambda(DoubleUnaryOperator f) implements RealBlackBox {
    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return true;
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                out.re().map(f, x.re());
            }

            @Override
            protected double outline(double x) {
                return f.applyAsDouble(x);
            }
        };
    }
}
