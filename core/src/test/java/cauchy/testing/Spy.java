package cauchy.testing;

import cauchy.internal.function.Feature;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.Rounding;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A formula that counts, apart from the library, the values that are taken of it in each arithmetic. */
public record Spy(Integrand f, Map<Arithmetic<?>, Long> counts) implements Integrand {
    public Spy(Integrand f) {
        this(f, new HashMap<>());
    }

    public long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        Sampler<T> inner = f.on(ar);
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return inner.isReal();
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                counts.merge(ar, (long) x.length(), Long::sum);
                out.copy(inner.sample(x));
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out, Rounding rounding) {
                counts.merge(ar, (long) x.length(), Long::sum);
                out.copy(inner.sample(x, rounding));
            }

            @Override
            protected <S extends Scalar<S>> Optional<S> run(S x, Function<Complex<T>, S> lift) {
                counts.merge(ar, 1L, Long::sum);
                return inner.lifted(x, lift);
            }
        };
    }

    @Override
    public boolean takesComplex() {
        return f.takesComplex();
    }

    @Override
    public boolean isAnalytic() {
        return f.isAnalytic();
    }

    @Override
    public boolean isFormula() {
        return f.isFormula();
    }

    @Override
    public boolean hasFixedPrecision() {
        return f.hasFixedPrecision();
    }

    @Override
    public List<Feature> features() {
        return f.features();
    }
}
