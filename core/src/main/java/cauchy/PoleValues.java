package cauchy;

import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.jspecify.annotations.Nullable;

/** The values of one integral at many positions of its pole, from {@link Integral#atPoles}. Immutable. */
public final class PoleValues {
    private final Store store;
    private final int digits;
    private final @Nullable String note;

    /** Where the values are kept. */
    interface Store {
        int count();

        Complex<?> value(int index);

        Real<?> error(int index);

        long evaluations();

        default double[] values() {
            return IntStream.range(0, count())
                    .mapToDouble(i -> value(i).re().doubleValue())
                    .toArray();
        }
    }

    PoleValues(Store store, int digits, @Nullable String note) {
        this.store = store;
        this.digits = digits;
        this.note = note;
    }

    static IllegalArgumentException outside(Object pole) {
        return new IllegalArgumentException("the pole " + pole + " is not strictly between the limits");
    }

    /** The number of poles. */
    public int size() {
        return store.count();
    }

    /** The real part of the integral for the pole with this index. */
    public double value(int index) {
        return store.value(index).re().doubleValue();
    }

    /** The imaginary part of the integral for the pole with this index. */
    public double imaginary(int index) {
        return store.value(index).im().doubleValue();
    }

    /** A bound on the absolute error for the pole with this index, at the working precision. It grows towards the ends of the range. */
    public double error(int index) {
        return store.error(index).doubleValue();
    }

    /** A new array of the real parts, in the order of the poles. */
    public double[] values() {
        return store.values();
    }

    /** The real part to all the digits asked for, as {@link Result#valueText()} gives it. */
    public String valueText(int index) {
        return shown(index).re();
    }

    /** The imaginary part likewise. */
    public String imaginaryText(int index) {
        return shown(index).im();
    }

    /** The error of the two texts, their rounding included. */
    public String errorText(int index) {
        return Objects.requireNonNull(shown(index).error());
    }

    /** {@link #valueText} as a number, with the precision that it shows. */
    public Apfloat apfloatValue(int index) {
        return Shown.apfloat(valueText(index), digits);
    }

    /** Both parts likewise. */
    public Apcomplex apcomplexValue(int index) {
        return new Apcomplex(apfloatValue(index), Shown.apfloat(imaginaryText(index), digits));
    }

    private Shown shown(int index) {
        return Shown.of(store.value(index), store.error(index), digits, true);
    }

    /** Says so if a function of Apfloats has returned fewer digits than the working ones. The errors allow for it. */
    public Optional<String> message() {
        return Optional.ofNullable(note);
    }

    /** The number of values of the function that were taken, for all the poles together. */
    public long evaluations() {
        return store.evaluations();
    }
}
