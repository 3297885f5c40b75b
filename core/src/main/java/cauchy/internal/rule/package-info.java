/** What a named rule is, and what all have in common. Each family has a package below this one. */
@NullMarked
package cauchy.internal.rule;

import org.jspecify.annotations.NullMarked;
