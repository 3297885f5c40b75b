/** The commands that answer a user's own problem: integrate, batch and solve. */
@NullMarked
package cauchy.cli.compute;

import org.jspecify.annotations.NullMarked;
