/**
 * The declared factors of an integrand, and their integrals against the Chebyshev polynomials on a panel. A pole, a wave or a Jacobi
 * weight alone has a recurrence; together they are integrated along a contour. {@link cauchy.internal.adaptive.moments.WeightFunction}
 * chooses.
 */
@NullMarked
package cauchy.internal.adaptive.moments;

import org.jspecify.annotations.NullMarked;
