/** The list of the named rules, above all their families. */
@NullMarked
package cauchy.internal.rule.registry;

import org.jspecify.annotations.NullMarked;
