/** Compares two runs, or any two JMH result files. */
@NullMarked
package cauchy.bench.compare;

import org.jspecify.annotations.NullMarked;
