package cauchy.internal.function.formula;

import cauchy.internal.function.Feature;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.Rounding;
import cauchy.internal.function.Sampler;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A parsed formula, which runs on any backend. It has {@code + - * / ^} (also {@code **}), {@code i}, {@code pi},
 * {@code e}, {@code exp log ln sqrt abs}, and the circular and hyperbolic functions with their inverses. Decimals are
 * read at the working precision. Arithmetic is real, where {@code sqrt(x)} is NaN for negative x, unless the formula
 * holds a complex constant or the points are complex. Immutable and thread-safe.
 */
public final class Formula implements Integrand {
    /** The arithmetics for which a compiled form is kept. */
    private static final int KEPT_PROGRAMS = 8;

    private final String text;
    private final List<Step> steps;
    private final Map<Arithmetic<?>, Program<?>> programs = new ConcurrentHashMap<>(2);

    /** Found on first use. Two threads may both find them, and get equal results. */
    private volatile @Nullable List<Feature> features;

    /** A part of another formula. */
    Formula(List<Step> steps) {
        this.text = "part of a formula";
        this.steps = List.copyOf(steps);
    }

    Formula(String text, Vocabulary vocabulary) {
        this.text = text;
        this.steps = FormulaParser.parse(text, vocabulary);
    }

    /** A function of {@code x}, which may also be written {@code z}. Throws {@link FormulaException}. */
    public static Formula parse(String text) {
        return new Formula(text, Vocabulary.ONE_VARIABLE);
    }

    @SuppressWarnings("unchecked") // each program is stored under its own arithmetic
    <T extends Real<T>> Program<T> compile(Arithmetic<T> ar) {
        Program<T> program = (Program<T>) programs.get(ar);
        if (program == null) {
            if (programs.size() >= KEPT_PROGRAMS) {
                programs.clear();
            }
            program = Program.compile(steps, ar);
            programs.put(ar, program);
        }
        return program;
    }

    @Override
    public <T extends Real<T>> Sampler<T> on(Arithmetic<T> ar) {
        Program<T> program = compile(ar);
        return new Sampler<>(ar) {
            @Override
            public boolean isReal() {
                return program.isReal();
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out) {
                ArrayMachine.run(program, List.of(x), out);
            }

            @Override
            protected void evaluate(ComplexArray<T> x, ComplexArray<T> out, Rounding rounding) {
                ArrayMachine.run(program, List.of(x), out, new ErrorAnalysis<>(ar, rounding));
            }

            @Override
            protected <S extends Scalar<S>> Optional<S> run(S x, Function<Complex<T>, S> lift) {
                return Optional.of(program.at(x, lift));
            }
        };
    }

    @Override
    public boolean takesComplex() {
        return true;
    }

    @Override
    public boolean isAnalytic() {
        return !steps.contains(new Step.Call(Elementary.ABS));
    }

    @Override
    public boolean hasFixedPrecision() {
        return false;
    }

    @Override
    public boolean isFormula() {
        return true;
    }

    @Override
    public List<Feature> features() {
        List<Feature> known = features;
        if (known == null) {
            known = Structure.features(steps);
            features = known;
        }
        return known;
    }

    /** Whether it is just a whole number that a double holds. */
    boolean isShortInteger() {
        return steps.get(0) instanceof Step.Literal number
                && number.value().scale() == 0
                && number.value().precision() < 16
                && (steps.size() == 1 || (steps.size() == 2 && steps.get(1) instanceof Step.Negate));
    }

    @Override
    public String toString() {
        return text;
    }
}
