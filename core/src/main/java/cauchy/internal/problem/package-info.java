/** What is asked and what is answered: an integral, a goal, an estimate. */
@NullMarked
package cauchy.internal.problem;

import org.jspecify.annotations.NullMarked;
