package cauchy.internal.function;

import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.function.DoubleBinaryOperator;

/** A real function of x and t, apart from any arithmetic: the regular kernel of an equation. */
public interface Bivariate {
    /** A new array of the values at one x and many t. Some may not be finite. */
    <T extends Real<T>> RealArray<T> row(T x, RealArray<T> t);

    /** Whether its values get no better in a wider arithmetic. */
    boolean hasFixedPrecision();

    /** Whether it is known to depend on t - x alone. */
    default boolean isConvolution() {
        return false;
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
