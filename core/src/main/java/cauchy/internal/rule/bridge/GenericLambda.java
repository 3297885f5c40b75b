package cauchy.internal.rule.bridge;

import cauchy.generic.ComplexNumber;
import cauchy.generic.RealNumber;
import cauchy.internal.function.AnyPrecision;
import cauchy.internal.function.Bivariate;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** A Java function over the numbers of {@code cauchy.generic}. */
public record GenericLambda(UnaryOperator<ComplexNumber> f, boolean takesComplex) implements AnyPrecision {
    public static GenericLambda real(UnaryOperator<RealNumber> f) {
        return new GenericLambda(
                x -> Objects.requireNonNull(f.apply(x.re()), "the function returned null")
                        .toComplex(),
                false);
    }

    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        WrappedField<T> field = WrappedField.of(ar);
        return Sampler.pointwise(ar, !takesComplex, x -> field.unwrap(f.apply(field.wrap(x))));
    }

    /** The kernel of an equation. */
    public record Kernel(BinaryOperator<RealNumber> k) implements Bivariate {
        @Override
        public <T extends Real<T>> RealArray<T> row(T x, RealArray<T> t) {
            WrappedField<T> field = WrappedField.of(t.arithmetic());
            return t.arithmetic()
                    .array(t.length(), j -> field.unwrapReal(k.apply(field.wrap(x), field.wrap(t.get(j)))));
        }

        @Override
        public boolean hasFixedPrecision() {
            return false;
        }
    }
}
