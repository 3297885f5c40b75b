/** Dense linear algebra, on every backend. */
@NullMarked
package cauchy.internal.linear;

import org.jspecify.annotations.NullMarked;
