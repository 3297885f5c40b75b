package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/** Between the numbers of any backend and Apfloat's own. It goes through text, since Apfloat's conversions of doubles are not exact. */
public final class Apfloats {
    private static final int RADIX = 10;

    /** Beyond ten to this power, or its negative, a number is infinite or zero on every backend. */
    private static final long MOST_SCALE = 1_000_000_000;

    /** The digits that are read beyond those of an arithmetic. */
    private static final int SPARE_DIGITS = 4;

    private Apfloats() {}

    /** Throws ArithmeticException if the number is not finite. */
    public static Apfloat of(Real<?> value, long precision) {
        if (!value.isFinite()) {
            throw new ArithmeticException("an Apfloat cannot hold " + value);
        }
        return of(value.toBigDecimal(), precision);
    }

    /** Apfloat would truncate, so the decimal is rounded first. */
    public static Apfloat of(BigDecimal value, long precision) {
        return new Apfloat(value.round(new MathContext((int) precision)).toString(), precision, RADIX);
    }

    public static Apcomplex of(Complex<?> value, long precision) {
        return new Apcomplex(of(value.re(), precision), of(value.im(), precision));
    }

    public static <T extends Real<T>> T in(Arithmetic<T> ar, Apfloat value) {
        if (value.signum() == 0 || value.scale() < -MOST_SCALE) {
            return ar.zero();
        }
        if (value.scale() > MOST_SCALE) {
            return ar.of(value.signum() * Double.POSITIVE_INFINITY);
        }
        // This also expands a fraction, and comes before a change of radix, which needs a finite precision.
        double perDigit = Math.log(RADIX) / Math.log(value.radix());
        long digits = Math.min(value.precision(), (long) Math.ceil(perDigit * (ar.digits() + SPARE_DIGITS)));
        return ar.of(new BigDecimal(value.precision(digits).toRadix(RADIX).toString()));
    }

    public static <T extends Real<T>> Complex<T> in(Arithmetic<T> ar, Apcomplex value) {
        return new Complex<>(in(ar, value.real()), in(ar, value.imag()));
    }
}
