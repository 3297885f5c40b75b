package cauchy.internal.adaptive.ends;

import cauchy.internal.adaptive.panels.Setting;
import cauchy.internal.adaptive.path.Point;
import cauchy.internal.adaptive.path.Samples;
import cauchy.internal.adaptive.path.Sharpening;
import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;
import cauchy.internal.number.Real;
import cauchy.internal.number.RealArray;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The whole integrand at offsets from a point, times the derivative of some map that gave the offsets. Beside a singular point or
 * far out the weight is smooth in the mapped variable, so it needs no moments.
 *
 * @param weight the declared factors there, or null if there is none
 * @param errors what rounding may have done to each value, as {@link Bits}; null for a lambda
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Terms<T extends Real<T>>(
        Samples<T> samples, @Nullable ComplexArray<T> weight, ComplexArray<T> values, double @Nullable [] errors) {
    /** The ulps by which a term may be off: those of f, of its node and of its weight. */
    static final double ULPS = 4;

    static <T extends Real<T>> Terms<T> of(
            Setting<T> setting,
            Point<T> anchor,
            RealArray<T> offsets,
            RealArray<T> slopes,
            Sharpening.Use use,
            double floor) {
        Samples<T> samples = setting.sampling.near(anchor, offsets);
        ComplexArray<T> weight = setting.weight.isConstant() ? null : setting.weight.at(anchor, offsets);
        ComplexArray<T> factors = weight == null ? ComplexArray.of(slopes) : weight.times(ComplexArray.of(slopes));
        double[] errors = null;
        if (samples.rounding() != null) {
            errors = factors.bits();
            for (int j = 0; weight != null && j < errors.length; j++) {
                if (setting.isNothing(weight.size(j))) {
                    // f still counts where the weight has underflowed, since it tells what that may have lost.
                    errors[j] = Math.max(errors[j], Bits.of(setting.tiny.times(slopes.size(j))));
                }
            }
            new Sharpening<>(setting.sampling, samples, errors, use, setting.harmlessBits())
                    .atLeast(floor)
                    .run(false);
            for (int j = 0; j < errors.length; j++) {
                errors[j] += samples.errorBits(j);
            }
        }
        return new Terms<>(samples, weight, samples.values().times(factors), errors);
    }

    int length() {
        return values.length();
    }

    Terms<T> slice(int from, int count) {
        return count == length()
                ? this
                : new Terms<>(
                        samples.slice(from, count),
                        weight == null ? null : weight.slice(from, count),
                        values.slice(from, count),
                        errors == null ? null : Arrays.copyOfRange(errors, from, from + count));
    }

    /** The sum of the errors that a formula tells of. */
    Magnitude totalError() {
        double sum = Bits.OF_ZERO;
        for (int j = 0; errors != null && j < errors.length; j++) {
            sum = Bits.sum(sum, errors[j]);
        }
        return Magnitude.ofLog2(sum);
    }

    /** What rounding x may do to the integral over these samples, without guard digits, which must be in order: its steps times an ulp. */
    Magnitude blur(Setting<T> setting) {
        Magnitude ulp =
                setting.route.blurAt(Objects.requireNonNull(samples.anchor())).times(setting.epsilon);
        if (setting.sampling.canWiden() || ulp.isZero() || length() < 2) {
            return Magnitude.ZERO;
        }
        return (weight == null ? samples.values().survey().variation() : steps().total(0, length() - 1)).times(ulp);
    }

    /** The steps of f from each sample to the next, times the weight. */
    ComplexArray<T> steps() {
        ComplexArray<T> f = samples.values();
        ComplexArray<T> steps = f.arithmetic().complexArray(length() - 1, f.isReal());
        steps.sub(f.slice(1, length() - 1), f);
        return weight == null ? steps : steps.times(weight.slice(0, length() - 1));
    }
}
