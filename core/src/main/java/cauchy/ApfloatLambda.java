package cauchy;

import cauchy.internal.function.AnyPrecision;
import cauchy.internal.function.Bivariate;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** A Java function of an Apfloat or an Apcomplex. */
record ApfloatLambda(UnaryOperator<Apcomplex> f, boolean takesComplex) implements AnyPrecision {
    static ApfloatLambda real(UnaryOperator<Apfloat> f) {
        return new ApfloatLambda(x -> f.apply(x.real()), false);
    }

    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        ApfloatCalls<T> calls = new ApfloatCalls<>(ar, x -> f.apply(x.get(0)));
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return !takesComplex;
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                countMore(calls.evaluate(i -> List.of(x.get(i)), out) - x.length());
            }
        };
    }

    /** The kernel of an equation. */
    record Kernel(BinaryOperator<Apfloat> k) implements Bivariate {
        @Override
        public <T extends Real<T>> RealArray<T> row(T x, RealArray<T> t) {
            ComplexArray<T> values = t.arithmetic().complexArray(t.length(), true);
            new ApfloatCalls<>(
                            t.arithmetic(),
                            at -> k.apply(at.get(0).real(), at.get(1).real()))
                    .evaluate(j -> List.of(Complex.of(x), Complex.of(t.get(j))), values);
            return values.re();
        }

        @Override
        public boolean hasFixedPrecision() {
            return false;
        }
    }
}
