package cauchy;

import cauchy.internal.function.Shortfall;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatArithmeticException;
import org.apfloat.ApfloatInterruptedException;
import org.apfloat.LossOfPrecisionException;
import org.apfloat.OverflowException;
import org.jspecify.annotations.Nullable;

/**
 * Calls a user's function of Apfloats so that its values are as good as those of an arithmetic. Three habits of Apfloat stand in the way:
 *
 * <ul>
 * <li>It drops the digits that cancel. The call is then repeated with as many more. If that does not help, a constant in the function is short.
 * <li>Its zero has infinite precision, so cos(0)/3 throws. The function is then called just beside zero.
 * <li>It throws where double gives an infinity or NaN. Those exceptions become NaN.
 * </ul>
 */
final class ApfloatCalls<T extends Real<T>> {
    /** An argument has so many digits more than the arithmetic, which spares most calls their repetition. */
    private static final int SPARE_DIGITS = 6;

    private static final int TRIES = 4;

    /** No repetition has more than this many times the digits of the first call. */
    private static final int MOST_GROWTH = 8;

    /** So many values set the size against which later ones are judged. Those near a singularity would flatter the rest. */
    private static final int TYPICAL_VALUES = 16;

    private final Arithmetic<T> ar;
    private final Function<List<Apcomplex>, ? extends Apcomplex> f;
    private final int precision;
    private long calls;
    private int seen;

    /** The largest power of ten among the first values. */
    private long typicalScale = Long.MIN_VALUE;

    ApfloatCalls(Arithmetic<T> ar, Function<List<Apcomplex>, ? extends Apcomplex> f) {
        this.ar = ar;
        this.f = f;
        this.precision = ar.digits() + SPARE_DIGITS;
    }

    /** Writes the value for each list of arguments, and returns the number of calls that it took. Throws {@link Shortfall}. */
    long evaluate(IntFunction<List<Complex<T>>> arguments, ComplexArray<T> out) {
        return Apfloats.cancellable(() -> write(arguments, out));
    }

    private long write(IntFunction<List<Complex<T>>> arguments, ComplexArray<T> out) {
        calls = 0;
        long scale = typicalScale;
        long worstUnit = Long.MIN_VALUE;
        int worst = -1;
        for (int i = 0; i < out.length(); i++) {
            Apcomplex value = best(arguments.apply(i));
            out.set(i, value == null ? ar.complex(Double.NaN, 0) : Apfloats.in(ar, value));
            if (value != null && !value.isZero()) {
                scale = Math.max(scale, value.scale());
                typicalScale = seen++ < TYPICAL_VALUES ? scale : typicalScale;
                if (isShort(value) && value.scale() - value.precision() > worstUnit) {
                    worstUnit = value.scale() - value.precision();
                    worst = i;
                }
            }
        }
        // Beside a zero of f a value has few digits of its own, and that does no harm.
        if (worst >= 0 && scale - worstUnit <= ar.digits()) {
            throw new Shortfall(
                    (int) (scale - worstUnit),
                    arguments.apply(worst).stream()
                            .map(x -> NumberText.of(x, 8))
                            .collect(Collectors.joining(", ")));
        }
        return calls;
    }

    private boolean isShort(Apcomplex value) {
        return value.precision() <= ar.digits();
    }

    /** The value with all the digits that it can be given, or null if it has none. */
    private @Nullable Apcomplex best(List<Complex<T>> x) {
        if (!x.stream().allMatch(Complex::isFinite)) {
            return null;
        }
        Apcomplex value = null;
        long digits = precision;
        for (int made = 0; made < TRIES && digits <= (long) MOST_GROWTH * precision; made++) {
            Apcomplex next;
            try {
                next = call(x, digits);
            } catch (LossOfPrecisionException e) {
                digits *= 2;
                continue;
            }
            if (next == null || next.isZero()) {
                // A zero may be all that is left of a difference, and so may a zero that was divided by.
                if (made > 0) {
                    return next;
                }
                digits *= 2;
            } else if (isShort(next) && (value == null || value.isZero() || next.precision() > value.precision())) {
                digits += precision - next.precision();
            } else {
                return next;
            }
            value = next;
        }
        return value;
    }

    private @Nullable Apcomplex call(List<Complex<T>> x, long digits) {
        List<Apcomplex> arguments = x.stream().map(z -> Apfloats.of(z, digits)).toList();
        if (arguments.stream().noneMatch(Apcomplex::isZero)) {
            return call(arguments);
        }
        try {
            return call(arguments);
        } catch (ApfloatInterruptedException e) {
            throw e;
        } catch (RuntimeException e) {
            // If the zero is not to blame, this throws it again.
            return besideZero(arguments, digits);
        }
    }

    /** The limit at zero, unless the function grows towards it. */
    private @Nullable Apcomplex besideZero(List<Apcomplex> arguments, long digits) {
        Apcomplex nearer = call(moved(arguments, -2 * digits, digits));
        Apcomplex further = call(moved(arguments, -2 * digits + 1, digits));
        if (nearer == null || further == null) {
            return null;
        }
        Apfloat size = ApcomplexMath.abs(nearer.precision(Math.min(digits, nearer.precision())));
        Apfloat other = ApcomplexMath.abs(further.precision(Math.min(digits, further.precision())));
        boolean level = size.equalDigits(other) >= Math.min(ar.digits(), size.precision() - 1);
        return level ? nearer : size.compareTo(other) <= 0 ? Apcomplex.ZERO : null;
    }

    private static List<Apcomplex> moved(List<Apcomplex> arguments, long exponent, long digits) {
        Apfloat tiny = Apfloats.of(BigDecimal.ONE.scaleByPowerOfTen((int) exponent), digits);
        return arguments.stream().map(z -> z.isZero() ? tiny : z).toList();
    }

    private @Nullable Apcomplex call(List<Apcomplex> arguments) {
        calls++;
        try {
            Apcomplex value = Objects.requireNonNull(f.apply(arguments), "the function returned null");
            return value.radix() == 10 || value.precision() == Apfloat.INFINITE ? value : value.toRadix(10);
        } catch (ApfloatArithmeticException | OverflowException e) {
            return null;
        }
    }
}
