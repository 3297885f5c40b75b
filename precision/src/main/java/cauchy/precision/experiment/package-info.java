/** The experiments that are not about one integral: formulations, transforms, equations, and the honesty of the error. */
@NullMarked
package cauchy.precision.experiment;

import org.jspecify.annotations.NullMarked;
