/** Fixed rules and schemes, the problems they take, and the registry that names them. */
@NullMarked
package cauchy.internal.rule;

import org.jspecify.annotations.NullMarked;
