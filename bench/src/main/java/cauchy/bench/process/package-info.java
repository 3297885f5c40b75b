/** Other programs and JVMs: finding them, starting them, and cleaning up after them. */
@NullMarked
package cauchy.bench.process;

import org.jspecify.annotations.NullMarked;
