package cauchy.internal.function;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Bits;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import java.util.Arrays;

/**
 * What rounding may have done to each of some values of a function, as far as the function can tell.
 *
 * @param ofArguments whether the arguments were rounded too
 * @param errors the absolute errors, as {@link Bits}; for a value that is not finite, a bound on the true one
 * @param outOfRange where something overflowed or underflowed on the way, which more digits alone would not mend
 */
@SuppressWarnings("ArrayRecordComponent") // they are filled in by the function, and never compared
public record Rounding(boolean ofArguments, double[] errors, boolean[] outOfRange) {
    /** For so many values, with no error so far. */
    public static Rounding of(int count, boolean ofArguments) {
        double[] errors = new double[count];
        Arrays.fill(errors, Bits.OF_ZERO);
        return new Rounding(ofArguments, errors, new boolean[count]);
    }

    /** The rounding error of f at an exact x. It is zero if f cannot be looked into, or is not finite there. */
    public static <T extends Real<T>> T at(Sampler<T> f, Complex<T> x) {
        Arithmetic<T> ar = f.arithmetic();
        Rounding rounding = of(1, false);
        return f.sample(ar.complexArray(1, i -> x), rounding).largest().isFinite()
                ? ar.of(Magnitude.ofLog2(rounding.errors[0]))
                : ar.zero();
    }
}
