/** Expansions of a function: Chebyshev, Laurent, Taylor and Pade, and partial fractions. */
@NullMarked
package cauchy.internal.series;

import org.jspecify.annotations.NullMarked;
