package cauchy.internal.function.formula;

import cauchy.internal.function.Differentiable;
import cauchy.internal.function.Feature;
import cauchy.internal.function.Integrand;
import cauchy.internal.function.Rounding;
import cauchy.internal.function.Sampler;
import cauchy.internal.function.formula.evaluation.ArrayMachine;
import cauchy.internal.function.formula.evaluation.ErrorAnalysis;
import cauchy.internal.function.formula.evaluation.Program;
import cauchy.internal.function.formula.evaluation.WideExponent;
import cauchy.internal.function.formula.syntax.Builtin;
import cauchy.internal.function.formula.syntax.Expression;
import cauchy.internal.function.formula.syntax.FormulaException;
import cauchy.internal.function.formula.syntax.FormulaParser;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.formula.syntax.Vocabulary;
import cauchy.internal.function.special.Scaled;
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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A parsed formula, which runs on any backend. {@link Vocabulary} has its functions. Decimals are
 * read at the working precision. Arithmetic is real, where {@code sqrt(x)} is NaN for negative x, unless the formula
 * holds a complex constant or the points are complex. Immutable and thread-safe.
 */
public final class Formula implements Integrand {
    /** The arithmetics for which a compiled form is kept. */
    private static final int KEPT_PROGRAMS = 8;

    private final @Nullable String text;
    private final Vocabulary vocabulary;

    /** Null while it has names with no value. */
    private final @Nullable Expression expression;

    private final Map<Arithmetic<?>, Program<?>> programs = new ConcurrentHashMap<>(2);

    private final Map<Object, Object> analyses = new ConcurrentHashMap<>(0);

    /** Found on first use. Two threads may both find them, and get equal results. */
    private volatile @Nullable List<Feature> features;

    private Formula(@Nullable String text, Vocabulary vocabulary, @Nullable Expression expression) {
        this.text = text;
        this.vocabulary = vocabulary;
        this.expression = expression;
    }

    /** One that was put together from the parts of others. */
    public static Formula of(Expression expression) {
        return new Formula(null, Vocabulary.ONE_VARIABLE, expression);
    }

    /** A function of {@code x}, which may also be written {@code z}. Throws {@link FormulaException}. */
    public static Formula parse(String text) {
        return parse(text, Vocabulary.ONE_VARIABLE, Names.NONE);
    }

    public static Formula parse(String text, Vocabulary vocabulary, Names names) {
        return new Formula(text, vocabulary, FormulaParser.parse(text, vocabulary, names));
    }

    /** The same, but a name with no value is a fault only once it is used: {@link #with} may yet give it one. */
    public static Formula open(String text) {
        return open(text, Vocabulary.ONE_VARIABLE);
    }

    static Formula open(String text, Vocabulary vocabulary) {
        return new Formula(
                text, vocabulary, FormulaParser.parseOpen(text, vocabulary).orElse(null));
    }

    /** Read again with some names. Throws {@link FormulaException} if one that it uses is missing. */
    public Formula with(Names names) {
        if (text == null || (expression != null && names.isEmpty())) {
            return this;
        }
        // It is then shown with the names written out.
        Formula named = parse(text, vocabulary, names);
        return named.expression().equals(expression) ? this : new Formula(null, vocabulary, named.expression);
    }

    /** A function with some names, if it is a formula or has one for its derivative. */
    public static Integrand named(Integrand f, Names names) {
        if (f instanceof Differentiable both) {
            return new Differentiable(named(both.f(), names), named(both.slope(), names));
        }
        return f instanceof Formula formula ? formula.with(names) : f;
    }

    public Expression expression() {
        return expression != null ? expression : with(Names.NONE).expression();
    }

    @SuppressWarnings("unchecked") // each program is stored under its own arithmetic
    <T extends Real<T>> Program<T> compile(Arithmetic<T> ar) {
        Program<T> program = (Program<T>) programs.get(ar);
        if (program == null) {
            if (programs.size() >= KEPT_PROGRAMS) {
                programs.clear();
            }
            program = Program.compile(expression(), ar);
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
                ArrayMachine.run(program, List.of(x), out, new ErrorAnalysis<>(program, rounding));
            }

            @Override
            protected <S extends Scalar<S>> Optional<S> run(S x, Function<Complex<T>, S> lift) {
                return program.at(x, lift);
            }
        };
    }

    /** The value at a real point, however far out of range. It is not counted, and serves only to judge. */
    public <T extends Real<T>> Scaled<T> scaledAt(Arithmetic<T> ar, T x) {
        Program<T> program = compile(ar);
        return WideExponent.at(program, Complex.of(x), program.isReal());
    }

    @Override
    public boolean takesComplex() {
        return true;
    }

    @Override
    public boolean isAnalytic() {
        return !expression()
                .has(step -> step.equals(new Step.Call(Elementary.ABS))
                        || (step instanceof Builtin builtin && !builtin.isAnalytic()));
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
            known = Structure.features(expression());
            features = known;
        }
        return known;
    }

    /** The result of an analysis from a later package, which is made once for each key. */
    public <V> V analysis(Object key, Class<V> type, Supplier<V> analyse) {
        return type.cast(analyses.computeIfAbsent(key, absent -> analyse.get()));
    }

    /** Whether it is just a whole number that a double holds. */
    boolean isShortInteger() {
        List<Step> steps = expression().steps();
        return steps.get(0) instanceof Step.Literal number
                && number.value().scale() == 0
                && number.value().precision() < 16
                && (steps.size() == 1 || (steps.size() == 2 && steps.get(1) instanceof Step.Negate));
    }

    @Override
    public String toString() {
        return text != null ? text : expression().toString();
    }
}
