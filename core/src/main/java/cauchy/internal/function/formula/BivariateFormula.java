package cauchy.internal.function.formula;

import cauchy.internal.function.Bivariate;
import cauchy.internal.function.formula.evaluation.ArrayMachine;
import cauchy.internal.function.formula.evaluation.Program;
import cauchy.internal.function.formula.syntax.FormulaException;
import cauchy.internal.function.formula.syntax.Names;
import cauchy.internal.function.formula.syntax.Step;
import cauchy.internal.function.formula.syntax.Vocabulary;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.List;
import java.util.stream.IntStream;

/** A formula in x and t. */
public record BivariateFormula(Formula formula) implements Bivariate {
    /** Throws {@link FormulaException}. */
    public static BivariateFormula parse(String text) {
        return open(text).with(Names.NONE);
    }

    /** As {@link Formula#open}. */
    public static BivariateFormula open(String text) {
        return new BivariateFormula(Formula.open(text, Vocabulary.TWO_VARIABLES));
    }

    public BivariateFormula with(Names names) {
        return new BivariateFormula(formula.with(names));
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
    public boolean isConvolution() {
        return formula.analysis(BivariateFormula.class, Boolean.class, () -> {
            List<Step> steps = formula.expression().steps();
            long differences = IntStream.range(2, steps.size())
                    .filter(i -> steps.get(i) == Step.Operator.SUB
                            && steps.get(i - 1) instanceof Step.Variable
                            && steps.get(i - 2) instanceof Step.Variable)
                    .count();
            return 2 * differences
                    == steps.stream().filter(Step.Variable.class::isInstance).count();
        });
    }

    @Override
    public boolean hasFixedPrecision() {
        return false;
    }
}
