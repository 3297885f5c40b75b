/**
 * For writing a function or a rule once, and running it in double, double-double and Apfloat.
 *
 * <p>A function takes and returns a {@link cauchy.generic.RealNumber} or a {@link cauchy.generic.ComplexNumber}. A rule is a
 * {@link cauchy.generic.QuadratureRule}. That is the only interface here for you to implement; the others may gain methods in a later release.
 * Bad input throws {@link java.lang.IllegalArgumentException} with its cause.
 */
@NullMarked
package cauchy.generic;

import org.jspecify.annotations.NullMarked;
