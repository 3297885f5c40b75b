/**
 * Singular, oscillatory and complex integrals, and Cauchy singular integral equations, at any precision. Start at
 * {@link cauchy.Integral} or {@link cauchy.Equation}.
 *
 * <p>This package and {@code cauchy.generic} are the whole of the supported API. Everything under {@code cauchy.internal} may change in any release.
 */
@NullMarked
package cauchy;

import org.jspecify.annotations.NullMarked;
