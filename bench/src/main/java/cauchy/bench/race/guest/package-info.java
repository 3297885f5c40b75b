/**
 * The classes that run beside a user's benchmarks, under the user's JMH. They are copied there alone, so they may use nothing of this
 * project, and may have no nested class.
 */
@NullMarked
package cauchy.bench.race.guest;

import org.jspecify.annotations.NullMarked;
