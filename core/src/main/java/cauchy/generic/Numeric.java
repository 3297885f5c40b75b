package cauchy.generic;

/**
 * What real and complex numbers have in common. A method written over it serves for both:
 *
 * <pre>{@code
 * static <S extends Numeric<S>> S f(S x) {
 *     return x.mul(x.constant("0.1")).exp().div(x.square().add(1));
 * }
 * }</pre>
 *
 * <p>Numbers are immutable. On every backend a result that is out of range or undefined is infinite or NaN, as it is for {@code double}, and
 * functions take their principal values. A double is taken exactly, so write one tenth as {@code constant("0.1")}.
 *
 * <p>A result is in the {@link Field} of the number that was asked. An operand from a wider field is rounded. One from a narrower field is
 * refused, since it would spoil the result unseen.
 *
 * @param <S> the kind of number
 */
public interface Numeric<S extends Numeric<S>> {
    /** The arithmetic that it belongs to. */
    Field field();

    /** A formula such as {@code 0.1} or {@code pi/3}, as a number of this kind and field. */
    S constant(String formula);

    /** Exactly this double, as a number of this kind and field. */
    S constant(double value);

    /** The sum. */
    S add(S other);

    /** The sum, for a double. */
    default S add(double other) {
        return add(constant(other));
    }

    /** The difference. */
    S sub(S other);

    /** The difference, for a double. */
    default S sub(double other) {
        return sub(constant(other));
    }

    /** The product. */
    S mul(S other);

    /** The product, for a double. */
    default S mul(double other) {
        return mul(constant(other));
    }

    /** The quotient. */
    S div(S other);

    /** The quotient, for a double. */
    default S div(double other) {
        return div(constant(other));
    }

    /** The negative. */
    S neg();

    /** The product with itself. */
    S square();

    /** A whole power, by repeated squaring. */
    S pow(int exponent);

    /** Any power. A negative real number needs a whole exponent. */
    S pow(S exponent);

    /** The square root. */
    S sqrt();

    /** The exponential. */
    S exp();

    /** The natural logarithm. */
    S log();

    /** The sine. */
    S sin();

    /** The cosine. */
    S cos();

    /** The tangent. */
    S tan();

    /** The hyperbolic sine. */
    S sinh();

    /** The hyperbolic cosine. */
    S cosh();

    /** The hyperbolic tangent. */
    S tanh();

    /** The inverse sine. */
    S asin();

    /** The inverse cosine. */
    S acos();

    /** The inverse tangent. */
    S atan();

    /** The inverse hyperbolic sine. */
    S asinh();

    /** The inverse hyperbolic cosine. */
    S acosh();

    /** The inverse hyperbolic tangent. */
    S atanh();

    /** The modulus. */
    RealNumber abs();

    /** Whether it is neither infinite nor NaN. */
    boolean isFinite();

    /** The same number, as a complex one. */
    ComplexNumber toComplex();
}
