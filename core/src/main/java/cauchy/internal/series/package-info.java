/** Transforms, and the expansions of a function that they give. */
@NullMarked
package cauchy.internal.series;

import org.jspecify.annotations.NullMarked;
