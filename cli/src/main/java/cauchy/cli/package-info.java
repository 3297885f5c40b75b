/** The entry point, which gathers the commands from the packages below. */
@NullMarked
package cauchy.cli;

import org.jspecify.annotations.NullMarked;
