package cauchy;

import cauchy.internal.function.formula.Constant;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import cauchy.internal.number.apfloat.Uninterrupted;
import cauchy.internal.rule.bridge.WrappedField;
import cauchy.internal.support.Decimals;
import cauchy.internal.support.Interrupts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Supplier;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatInterruptedException;

/** Between the numbers of any backend and Apfloat's own. It goes through text, since Apfloat's conversions of doubles are not exact. */
final class Apfloats {
    private static final int RADIX = 10;

    private Apfloats() {}

    /** Apfloat would truncate, so the decimal is rounded first. */
    static Apfloat of(BigDecimal value, long precision) {
        return Uninterrupted.get(
                () -> new Apfloat(value.round(new MathContext((int) precision)).toString(), precision, RADIX));
    }

    /** Runs what may call a user's Apfloat code, and gives an interrupt there the ending that it has elsewhere. */
    static <R> R cancellable(Supplier<R> work) {
        try {
            return work.get();
        } catch (ApfloatInterruptedException e) {
            // Apfloat has cleared the flag.
            Thread.currentThread().interrupt();
            Interrupts.check();
            throw e;
        }
    }

    /** The value must be finite. */
    static Apcomplex of(Complex<?> value, long precision) {
        return new Apcomplex(
                of(value.re().toBigDecimal(), precision), of(value.im().toBigDecimal(), precision));
    }

    static <T extends Real<T>> Complex<T> in(Arithmetic<T> ar, Apcomplex value) {
        WrappedField<T> field = WrappedField.of(ar);
        return field.unwrap(field.complex(value));
    }

    /** Exactly the digits that an Apcomplex has. */
    static Constant constant(Apcomplex value) {
        return new Digits(value);
    }

    private record Digits(Apcomplex value) implements Constant {
        @Override
        public <T extends Real<T>> Complex<T> in(Arithmetic<T> ar) {
            return Apfloats.in(ar, value);
        }

        @Override
        public String toString() {
            return Decimals.join(
                    value.real().toRadix(RADIX).toString(),
                    value.imag().toRadix(RADIX).toString());
        }
    }
}
