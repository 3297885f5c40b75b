package cauchy.internal.adaptive.path;

import cauchy.internal.function.Rounding;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Values of f, with the places at which they were taken.
 *
 * @param u the values of the parameter, or with an anchor their offsets from it
 * @param rounding null for a lambda, which cannot tell
 */
public record Samples<T extends Real<T>>(
        @Nullable Point<T> anchor,
        RealArray<T> u,
        ComplexArray<T> values,
        @Nullable Rounding rounding) {
    public int length() {
        return u.length();
    }

    public Samples<T> slice(int from, int count) {
        if (count == length()) {
            return this;
        }
        Rounding part = rounding == null
                ? null
                : new Rounding(
                        rounding.ofArguments(),
                        Arrays.copyOfRange(rounding.errors(), from, from + count),
                        Arrays.copyOfRange(rounding.outOfRange(), from, from + count));
        return new Samples<>(anchor, u.slice(from, count), values.slice(from, count), part);
    }

    /** The error of a value, as {@link Bits}, as far as f can tell. */
    public double errorBits(int j) {
        return rounding == null ? Bits.OF_ZERO : rounding.errors()[j];
    }

    /** The nearest values of the parameter. */
    public RealArray<T> positions() {
        return anchor == null ? u : Sampling.shifted(u, anchor.at());
    }
}
