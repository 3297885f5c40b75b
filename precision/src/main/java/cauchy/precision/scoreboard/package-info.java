/** Other people's test sets, the integrators that attempt them, and one judge for all. */
@NullMarked
package cauchy.precision.scoreboard;

import org.jspecify.annotations.NullMarked;
