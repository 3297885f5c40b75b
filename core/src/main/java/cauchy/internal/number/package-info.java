/**
 * Numbers at two levels. Scalars ({@link cauchy.internal.number.Real}, {@link cauchy.internal.number.Complex}) do the set-up; arrays
 * ({@link cauchy.internal.number.RealArray}, {@link cauchy.internal.number.ComplexArray}) do whatever grows with the number of nodes. An
 * {@link cauchy.internal.number.Arithmetic} makes both.
 */
@NullMarked
package cauchy.internal.number;

import org.jspecify.annotations.NullMarked;
