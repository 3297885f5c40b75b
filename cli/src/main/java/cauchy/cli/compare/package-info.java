/** The command that judges one run against another, and its report. */
@NullMarked
package cauchy.cli.compare;

import org.jspecify.annotations.NullMarked;
