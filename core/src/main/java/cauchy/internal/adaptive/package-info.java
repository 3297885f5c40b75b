/**
 * The automatic integrator. The integrand is split into f, which is sampled, and the kernel of weights, poles and oscillation,
 * which is known. Panels follow f alone, and each panel's Chebyshev series is integrated against the kernel's moments.
 * {@link cauchy.internal.adaptive.AutomaticIntegrator} is the place to start.
 */
@NullMarked
package cauchy.internal.adaptive;

import org.jspecify.annotations.NullMarked;
