/**
 * Numbers at two levels. Scalars ({@link cauchy.number.Real}, {@link cauchy.number.Complex}) do the set-up; arrays
 * ({@link cauchy.number.RealArray}, {@link cauchy.number.ComplexArray}) do whatever grows with the number of nodes. An
 * {@link cauchy.number.Arithmetic} makes both.
 */
@NullMarked
package cauchy.number;

import org.jspecify.annotations.NullMarked;
