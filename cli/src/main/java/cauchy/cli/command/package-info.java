/** What all commands share. Results go to standard output and everything else to standard error. */
@NullMarked
package cauchy.cli.command;

import org.jspecify.annotations.NullMarked;
