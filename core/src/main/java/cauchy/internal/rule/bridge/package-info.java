/** The interfaces of {@code cauchy.generic}, over the internal numbers, arrays and rules. */
@NullMarked
package cauchy.internal.rule.bridge;

import org.jspecify.annotations.NullMarked;
