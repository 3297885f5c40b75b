/** The integrals that are studied, and their reference values. */
@NullMarked
package cauchy.precision.catalogue;

import org.jspecify.annotations.NullMarked;
