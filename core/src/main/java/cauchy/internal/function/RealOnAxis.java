package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;

/** A complex function that its user says is real on the real axis. Sampling it throws IllegalArgumentException if it plainly is not. */
public record RealOnAxis(Integrand f) implements AnyPrecision {
    @Override
    public boolean takesComplex() {
        return true;
    }

    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        Sampler<T> inner = f.on(ar);
        return new Sampler<>(ar) {
            private Magnitude largest = Magnitude.ZERO;

            @Override
            public boolean isReal() {
                return true;
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                ComplexArray<T> values = inner.sample(x);
                out.copy(values);
                if (x.isReal() && values.largest().isFinite()) {
                    largest = largest.max(values.largest());
                    if (values.im()
                            .largest(0, x.length())
                            .exceeds(largest.times(ar.epsilon().sqrt().magnitude()))) {
                        throw new IllegalArgumentException(
                                "the function must be real on the real axis; solve for its real and imaginary parts apart");
                    }
                }
            }
        };
    }
}
