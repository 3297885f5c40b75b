package cauchy.generic;

import java.util.List;

/** The polynomial p(t) = c[0] T_0(t) + ... + c[n] T_n(t), with no term halved. Immutable. */
public interface ChebyshevExpansion {
    /** The c[k]. */
    List<ComplexNumber> coefficients();

    /** The value at a point, by Clenshaw's recurrence. */
    ComplexNumber at(RealNumber t);

    /** The series of p'. */
    ChebyshevExpansion derivative();

    /**
     * The integral of (1 - t^2)^exponent p(t) over [-1, 1]. It has an error if p came from {@link Problem#interpolant}: an estimate of its distance
     * from the same integral of f.
     *
     * @param exponent 0, 0.5 or -0.5
     */
    Sum integral(double exponent);

    /**
     * The same over (t - pole)^order, as a principal value for order 1 and a finite part for order 2.
     *
     * @param pole strictly between -1 and 1. All its digits count, so near an end give it in a wider field
     */
    Sum integral(double exponent, RealNumber pole, int order);
}
