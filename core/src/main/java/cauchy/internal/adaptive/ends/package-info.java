/**
 * Singular points and infinite tails. The double-exponential rule is tried first, since it is the quickest where it works. A
 * logarithmic end takes over where it does not, and an oscillating tail has a way of its own.
 */
@NullMarked
package cauchy.internal.adaptive.ends;

import org.jspecify.annotations.NullMarked;
