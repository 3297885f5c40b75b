/** Subtraction of complex poles near the path (Lether, 1977). */
@NullMarked
package cauchy.internal.rule.subtraction;

import org.jspecify.annotations.NullMarked;
