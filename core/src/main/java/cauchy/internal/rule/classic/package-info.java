/** The Gauss and Chebyshev rules. They use only {@code cauchy.generic}, as a plug-in does, which shows that it suffices. */
@NullMarked
package cauchy.internal.rule.classic;

import org.jspecify.annotations.NullMarked;
