/** Races an old build against a new one. */
@NullMarked
package cauchy.bench.regression;

import org.jspecify.annotations.NullMarked;
