/** A run: its folder, its progress, and the parts that fill it. */
@NullMarked
package cauchy.cli.run;

import org.jspecify.annotations.NullMarked;
