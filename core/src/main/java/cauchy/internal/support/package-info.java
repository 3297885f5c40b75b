/** What every layer needs and no mathematics: the size limits, the table cache, spelling and decimal text. */
@NullMarked
package cauchy.internal.support;

import org.jspecify.annotations.NullMarked;
