/** The JMH benchmarks, one workload a file. Each checks its answer before it is timed. */
@NullMarked
package cauchy.bench.workload;

import org.jspecify.annotations.NullMarked;
