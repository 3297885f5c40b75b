/** The cases of the speed suites, which are other people's problems, and their times one by one. */
@NullMarked
package cauchy.bench.suite;

import org.jspecify.annotations.NullMarked;
