package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** A real function of x and t, apart from any arithmetic: the regular kernel of an equation. */
public interface Bivariate {
    /** A new array of the values at one x and many t. Some may not be finite. */
    <T extends Real<T>> RealArray<T> row(T x, RealArray<T> t);

    /** Whether its values get no better in a wider arithmetic. */
    boolean hasFixedPrecision();

    /** A formula in x and t. Throws {@link FormulaException}. */
    static Bivariate parse(String text) {
        return new Parsed(new Formula(text, Vocabulary.TWO_VARIABLES));
    }

    /** A formula. */
    record Parsed(Formula formula) implements Bivariate {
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

    /** A Java function. */
    record Lambda(DoubleBinaryOperator k) implements Bivariate {
        @Override
        public <T extends Real<T>> RealArray<T> row(T x, RealArray<T> t) {
            RealArray<T> values = t.arithmetic().array(t.length());
            values.map(at -> k.applyAsDouble(x.doubleValue(), at), t);
            return values;
        }

        @Override
        public boolean hasFixedPrecision() {
            return true;
        }
    }
}
