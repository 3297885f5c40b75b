package cauchy.internal.rule.bridge;

import cauchy.generic.Field;
import cauchy.generic.Numeric;
import cauchy.internal.number.Elementary;
import cauchy.internal.number.Real;
import cauchy.internal.number.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * What real and complex numbers share: each operation is that of the value inside.
 *
 * @param <V> the value's type
 */
abstract class WrappedNumber<T extends Real<T>, V extends Scalar<V>, S extends Numeric<S>> implements Numeric<S> {
    final WrappedField<T> field;
    final V value;

    WrappedNumber(WrappedField<T> field, V value) {
        this.field = field;
        this.value = value;
    }

    abstract S wrap(V result);

    /** An operand in this field. */
    abstract V unwrap(S other);

    @Override
    public final Field field() {
        return field;
    }

    @Override
    public final S constant(double constant) {
        return wrap(value.constant(constant));
    }

    @Override
    public final S add(S other) {
        return wrap(value.add(unwrap(other)));
    }

    @Override
    public final S sub(S other) {
        return wrap(value.sub(unwrap(other)));
    }

    @Override
    public final S mul(S other) {
        return wrap(value.mul(unwrap(other)));
    }

    @Override
    public final S div(S other) {
        return wrap(value.div(unwrap(other)));
    }

    @Override
    public final S pow(S other) {
        return wrap(value.pow(unwrap(other)));
    }

    @Override
    public final S pow(int exponent) {
        return wrap(value.pow(exponent));
    }

    @Override
    public final S neg() {
        return wrap(value.neg());
    }

    @Override
    public final S square() {
        return wrap(value.square());
    }

    @Override
    public final S sqrt() {
        return wrap(value.apply(Elementary.SQRT));
    }

    @Override
    public final S exp() {
        return wrap(value.apply(Elementary.EXP));
    }

    @Override
    public final S log() {
        return wrap(value.apply(Elementary.LOG));
    }

    @Override
    public final S sin() {
        return wrap(value.apply(Elementary.SIN));
    }

    @Override
    public final S cos() {
        return wrap(value.apply(Elementary.COS));
    }

    @Override
    public final S tan() {
        return wrap(value.apply(Elementary.TAN));
    }

    @Override
    public final S sinh() {
        return wrap(value.apply(Elementary.SINH));
    }

    @Override
    public final S cosh() {
        return wrap(value.apply(Elementary.COSH));
    }

    @Override
    public final S tanh() {
        return wrap(value.apply(Elementary.TANH));
    }

    @Override
    public final S asin() {
        return wrap(value.apply(Elementary.ASIN));
    }

    @Override
    public final S acos() {
        return wrap(value.apply(Elementary.ACOS));
    }

    @Override
    public final S atan() {
        return wrap(value.apply(Elementary.ATAN));
    }

    @Override
    public final S asinh() {
        return wrap(value.apply(Elementary.ASINH));
    }

    @Override
    public final S acosh() {
        return wrap(value.apply(Elementary.ACOSH));
    }

    @Override
    public final S atanh() {
        return wrap(value.apply(Elementary.ATANH));
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof WrappedNumber<?, ?, ?> that
                && field.digits() == that.field.digits()
                && value.equals(that.value);
    }

    @Override
    public final int hashCode() {
        return value.hashCode();
    }
}
