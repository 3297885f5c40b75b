package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import java.util.function.BiConsumer;

/** A Java function that takes an array of real points and writes the values into a second array of the same length. */
public record ArrayLambda(BiConsumer<double[], double[]> f) implements RealBlackBox {
    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return true;
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                double[] points = new double[x.length()];
                double[] values = new double[x.length()];
                x.re().toDoubles(points);
                f.accept(points, values);
                out.re().fromDoubles(values);
            }
        };
    }
}
