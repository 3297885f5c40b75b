/** Oscillatory principal values from a Taylor series (Saha, Hota and Mohanty, 2022). */
@NullMarked
package cauchy.internal.rule.oscillatory;

import org.jspecify.annotations.NullMarked;
