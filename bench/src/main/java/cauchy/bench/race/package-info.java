/** Several JVMs on one benchmark, taking turns, for as long as their ranking is open. */
@NullMarked
package cauchy.bench.race;

import org.jspecify.annotations.NullMarked;
