/** Transforms, and the expansions of a function that they give. */
@NullMarked
package cauchy.series;

import org.jspecify.annotations.NullMarked;
