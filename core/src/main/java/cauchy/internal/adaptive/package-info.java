/**
 * The automatic integrator. The integrand is split into f, which is sampled, and the weight function of exponents, poles and a wave,
 * which is known. Each package here uses only those before it: {@code path}, {@code moments}, {@code panels} and {@code ends}.
 * {@link cauchy.internal.adaptive.AutomaticIntegrator} is the place to start.
 */
@NullMarked
package cauchy.internal.adaptive;

import org.jspecify.annotations.NullMarked;
