/** The front door. Start at {@link cauchy.Integral}. */
@NullMarked
package cauchy;

import org.jspecify.annotations.NullMarked;
