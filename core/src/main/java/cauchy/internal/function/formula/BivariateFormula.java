package cauchy.internal.function.formula;

import cauchy.internal.function.Bivariate;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.List;

/** A formula in x and t. */
public record BivariateFormula(Formula formula) implements Bivariate {
    /** Throws {@link FormulaException}. */
    public static BivariateFormula parse(String text) {
        return new BivariateFormula(new Formula(text, Vocabulary.TWO_VARIABLES));
    }

    @Override
    public <T extends Real<T>> RealArray<T> row(T x, RealArray<T> t) {
        Arithmetic<T> ar = t.arithmetic();
        Program<T> program = formula.compile(ar);
        if (!program.isReal()) {
            throw new IllegalArgumentException("the kernel must be real");
        }
        RealArray<T> xs = ar.array(t.length());
        xs.fill(x);
        RealArray<T> values = ar.array(t.length());
        ArrayMachine.run(program, List.of(ComplexArray.of(xs), ComplexArray.of(t)), ComplexArray.of(values));
        return values;
    }

    @Override
    public boolean hasFixedPrecision() {
        return false;
    }
}
