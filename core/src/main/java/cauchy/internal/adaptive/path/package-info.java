/** Where f is sampled and how: points of the path that keep their digits, and values whose rounding is known. */
@NullMarked
package cauchy.internal.adaptive.path;

import org.jspecify.annotations.NullMarked;
