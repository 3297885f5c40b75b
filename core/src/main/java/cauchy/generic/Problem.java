package cauchy.generic;

import java.util.List;

/**
 * The integral that a rule is applied to, or one panel of it:
 *
 * <pre>the integral from A to B of (B-x)^alpha (x-A)^beta f(x) exp(i omega x) / the product of (x-pole)^order</pre>
 *
 * <p>Its numbers can be had in any field, rounded once from what the user gave. Below, t in [-1, 1] stands for x = (A + B)/2 + t (B - A)/2,
 * which needs finite limits. Values of f are in the working field, and are counted. Let any exception from them pass: one that is not finite ends
 * the rule, and the result then says where. A problem belongs to one thread.
 */
public interface Problem {
    /**
     * The factor 1/(x - at)^order.
     *
     * @param onPath whether it lies between A and B
     */
    record Pole(ComplexNumber at, int order, boolean onPath) {}

    /** The working field. */
    Field field();

    /** A. */
    ComplexNumber from(Field field);

    /** B. */
    ComplexNumber to(Field field);

    /** The distinct poles. */
    List<Pole> poles(Field field);

    /** The frequency. */
    RealNumber omega(Field field);

    /** The exponent at B. */
    RealNumber alpha(Field field);

    /** The exponent at A. */
    RealNumber beta(Field field);

    /** Whether the limits are finite, and f stands alone. */
    boolean isPlain();

    /** What the change from x to t multiplies the integral by, with its weight and with poles of this total order. For f alone it is (B - A)/2. */
    ComplexNumber jacobian(int order);

    /** The rule's own {@link QuadratureRule#nodes}, rounded once to the working field. They are kept from call to call. */
    Quadrature nodes();

    /** f at a point x. */
    ComplexNumber f(Numeric<?> x);

    /** f' at a point x: the derivative that was given, or else the exact one of a formula, or else Cauchy's integral. */
    ComplexNumber derivative(Numeric<?> x);

    /** f at each node t of a rule. It is much faster than one at a time. */
    List<ComplexNumber> sample(Quadrature rule);

    /** The sum of a rule's weights times f at its nodes t, times the {@link #jacobian} with no pole. */
    ComplexNumber sum(Quadrature rule);

    /**
     * The series in t through f at the {@link Field#chebyshevPoints}.
     *
     * @param withEnds false for the series of degree n - 2 through the inner points
     */
    ChebyshevExpansion interpolant(int n, boolean withEnds);
}
