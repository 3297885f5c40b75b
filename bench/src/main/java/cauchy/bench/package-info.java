/** Runs the benchmarks in forked JVMs and does their statistics. Everything here returns data. */
@NullMarked
package cauchy.bench;

import org.jspecify.annotations.NullMarked;
