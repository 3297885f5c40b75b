/** Ranks JDKs and JVM flags. */
@NullMarked
package cauchy.bench.tune;

import org.jspecify.annotations.NullMarked;
