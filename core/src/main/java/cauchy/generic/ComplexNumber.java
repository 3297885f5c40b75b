package cauchy.generic;

import org.apfloat.Apcomplex;

/**
 * A complex number of some {@link Field}. Zeros have no sign, so on the negative axis the logarithm and the roots take the value from above.
 * Its {@code toString} is a formula with all its digits.
 */
public interface ComplexNumber extends Numeric<ComplexNumber> {
    /** The real part. */
    RealNumber re();

    /** The imaginary part. */
    RealNumber im();

    /** The conjugate. */
    ComplexNumber conj();

    /** The angle, in (-pi, pi]. */
    RealNumber arg();

    /** The product with a real number. */
    ComplexNumber scale(RealNumber factor);

    /** Each part as {@link RealNumber#toApfloat} gives it. */
    default Apcomplex toApcomplex() {
        return new Apcomplex(re().toApfloat(), im().toApfloat());
    }
}
