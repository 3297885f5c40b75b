package cauchy.internal.rule.bridge;

import cauchy.generic.ComplexNumber;
import cauchy.generic.RealNumber;
import cauchy.internal.number.Complex;
import cauchy.internal.number.NumberText;
import cauchy.internal.number.Real;

/** A complex number, with its field. */
final class WrappedComplex<T extends Real<T>> extends WrappedNumber<T, Complex<T>, ComplexNumber>
        implements ComplexNumber {
    WrappedComplex(WrappedField<T> field, Complex<T> value) {
        super(field, value);
    }

    @Override
    ComplexNumber wrap(Complex<T> result) {
        return new WrappedComplex<>(field, result);
    }

    @Override
    Complex<T> unwrap(ComplexNumber other) {
        return field.unwrap(other);
    }

    @Override
    public ComplexNumber constant(String formula) {
        return field.complex(formula);
    }

    @Override
    public RealNumber abs() {
        return field.wrap(value.abs());
    }

    @Override
    public boolean isFinite() {
        return value.isFinite();
    }

    @Override
    public ComplexNumber toComplex() {
        return this;
    }

    @Override
    public RealNumber re() {
        return field.wrap(value.re());
    }

    @Override
    public RealNumber im() {
        return field.wrap(value.im());
    }

    @Override
    public ComplexNumber conj() {
        return wrap(value.conj());
    }

    @Override
    public RealNumber arg() {
        return field.wrap(value.arg());
    }

    @Override
    public ComplexNumber scale(RealNumber factor) {
        return wrap(value.scale(field.unwrapReal(factor)));
    }

    @Override
    public String toString() {
        return NumberText.of(value, field.writtenDigits());
    }
}
