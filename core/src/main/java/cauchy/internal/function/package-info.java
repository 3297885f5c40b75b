/** Integrands: lambdas, array functions and parsed formulas, all sampled an array at a time. */
@NullMarked
package cauchy.internal.function;

import org.jspecify.annotations.NullMarked;
