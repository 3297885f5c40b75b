/** The commands that show what the library knows: rules, rule and papers. */
@NullMarked
package cauchy.cli.lookup;

import org.jspecify.annotations.NullMarked;
