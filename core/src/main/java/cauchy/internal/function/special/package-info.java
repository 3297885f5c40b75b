/** Special functions, at any precision. */
@NullMarked
package cauchy.internal.function.special;

import org.jspecify.annotations.NullMarked;
