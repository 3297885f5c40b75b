package cauchy.internal.function.formula;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.support.Decimals;

/** A number as the user gave it, which can be had at any precision: {@code 0.1} as text is one tenth in all of them. */
public interface Constant {
    Constant ZERO = of(0);

    /** The nearest number in an arithmetic. */
    <T extends Real<T>> Complex<T> in(Arithmetic<T> ar);

    /** Whether {@link #in} is known to give it without rounding, in every arithmetic. */
    default boolean isExact() {
        return false;
    }

    /** What rounding its real part to a number has taken from it, as a wider arithmetic shows. */
    default <T extends Real<T>, W extends Real<W>> T restBeyond(T rounded, Arithmetic<T> ar, Arithmetic<W> wide) {
        return ar.round(in(wide).re().sub(wide.round(rounded)));
    }

    /** Exactly this double. */
    static Constant of(double value) {
        return new Binary(value, 0);
    }

    /** A finite number of any backend, with all its digits. */
    static Constant of(Real<?> value) {
        return parse(value.toBigDecimal().toString());
    }

    /** A formula without variables, or {@code inf}. Throws {@link FormulaException}. */
    static Constant parse(String text) {
        return new Written(new Formula(text, Vocabulary.NO_VARIABLE));
    }

    /** A pair of doubles. */
    record Binary(double re, double im) implements Constant {
        @Override
        public <T extends Real<T>> Complex<T> in(Arithmetic<T> ar) {
            return ar.complex(re, im);
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public String toString() {
            return Decimals.join(Decimals.text(re), Decimals.text(im));
        }
    }

    /** A formula. */
    record Written(Formula formula) implements Constant {
        @Override
        public <T extends Real<T>> Complex<T> in(Arithmetic<T> ar) {
            return formula.compile(ar).constants().get(0);
        }

        @Override
        public boolean isExact() {
            return formula.isShortInteger();
        }

        @Override
        public String toString() {
            return formula.toString();
        }
    }
}
