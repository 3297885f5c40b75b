package cauchy.internal.rule.bridge;

import cauchy.generic.ComplexNumber;
import cauchy.generic.RealNumber;
import cauchy.internal.number.Complex;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;
import java.math.BigDecimal;

/** A real number, with its field. */
final class WrappedReal<T extends Real<T>> extends WrappedNumber<T, T, RealNumber> implements RealNumber {
    WrappedReal(WrappedField<T> field, T value) {
        super(field, value);
    }

    @Override
    RealNumber wrap(T result) {
        return new WrappedReal<>(field, result);
    }

    @Override
    T unwrap(RealNumber other) {
        return field.unwrapReal(other);
    }

    @Override
    public RealNumber constant(String formula) {
        return field.real(formula);
    }

    @Override
    public RealNumber abs() {
        return wrap(value.abs());
    }

    @Override
    public boolean isFinite() {
        return value.isFinite();
    }

    @Override
    public ComplexNumber toComplex() {
        return field.wrap(Complex.of(value));
    }

    @Override
    public int signum() {
        return value.signum();
    }

    @Override
    public boolean lessThan(RealNumber other) {
        return value.lessThan(unwrap(other));
    }

    @Override
    public RealNumber rint() {
        return wrap(value.rint());
    }

    @Override
    public RealNumber expm1() {
        return wrap(value.expm1());
    }

    @Override
    public RealNumber log1p() {
        return wrap(value.log1p());
    }

    @Override
    public double doubleValue() {
        return value.doubleValue();
    }

    @Override
    public BigDecimal toBigDecimal() {
        if (!isFinite()) {
            throw new ArithmeticException("a BigDecimal cannot hold " + this);
        }
        return value.toBigDecimal();
    }

    @Override
    public String toString() {
        return NumberText.of(value, field.writtenDigits());
    }
}
