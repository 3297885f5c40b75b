/** What an integrand is, and those that are Java lambdas. All are sampled an array at a time. */
@NullMarked
package cauchy.internal.function;

import org.jspecify.annotations.NullMarked;
