/** Gauss rules for the Jacobi weights. */
@NullMarked
package cauchy.internal.rule.gauss;

import org.jspecify.annotations.NullMarked;
