package cauchy.generic;

import java.math.BigDecimal;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;

/**
 * A backend at a fixed precision, which makes numbers, rules and series. Every number knows its field, and {@code Backend.field} gives
 * one to start from. Thread-safe. A list of numbers may hold real and complex ones, of this field or a wider one.
 */
public interface Field {
    /** The decimal digits that it carries. */
    int digits();

    /** A bound on the relative error of one arithmetic operation. */
    RealNumber epsilon();

    /** A field with at least 15 more digits. */
    Field wider();

    /** Exactly this double. */
    RealNumber real(double value);

    /** The nearest number to a real formula, such as {@code 0.1} or {@code pi/3}. */
    RealNumber real(String formula);

    /** The nearest number to a decimal. */
    RealNumber real(BigDecimal value);

    /** The nearest number to the digits that an Apfloat has. */
    default RealNumber real(Apfloat value) {
        // Beyond ten to this power, or its negative, a number is infinite or zero on every backend.
        long mostScale = 1_000_000_000;
        if (value.signum() == 0 || value.scale() < -mostScale) {
            return real(0);
        }
        if (value.scale() > mostScale) {
            return real(value.signum() * Double.POSITIVE_INFINITY);
        }
        // Four spare digits are read. This also expands a fraction, and a change of radix needs a finite precision.
        double perDigit = Math.log(10) / Math.log(value.radix());
        long read = Math.min(value.precision(), (long) Math.ceil(perDigit * (digits() + 4)));
        return real(new BigDecimal(value.precision(read).toRadix(10).toString()));
    }

    /** The nearest number to one of any field, even a narrower one. */
    RealNumber round(RealNumber value);

    /** The number with these parts. */
    ComplexNumber complex(RealNumber re, RealNumber im);

    /** The nearest number to a formula such as {@code 1+i/3}. */
    ComplexNumber complex(String formula);

    /** The nearest number to the digits that an Apcomplex has. */
    default ComplexNumber complex(Apcomplex value) {
        return complex(real(value.real()), real(value.imag()));
    }

    /** Some nodes, and a weight for each. */
    Quadrature quadrature(List<? extends Numeric<?>> nodes, List<? extends Numeric<?>> weights);

    /** The Gauss rule on [-1, 1] with n ascending nodes. It is built with guard digits, in time that is linear in n, and is kept. */
    Quadrature gaussLegendre(int n);

    /** The same for the weight (1-t)^alpha (1+t)^beta. All the digits of the exponents count, so near -1 give them in a wider field. */
    Quadrature gaussJacobi(int n, RealNumber alpha, RealNumber beta);

    /** The n + 1 points cos(pi j/n), from 1 down to -1. */
    List<RealNumber> chebyshevPoints(int n);

    /** The series with these coefficients, of which there must be at least one. */
    ChebyshevExpansion chebyshev(List<? extends Numeric<?>> coefficients);

    /** The series through values at the {@link #chebyshevPoints}, in n log n operations. */
    ChebyshevExpansion interpolant(List<? extends Numeric<?>> values);
}
