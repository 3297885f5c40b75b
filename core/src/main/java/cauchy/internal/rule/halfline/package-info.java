/** Rules for the half line with algebraic ends (Gautschi, 1991). */
@NullMarked
package cauchy.internal.rule.halfline;

import org.jspecify.annotations.NullMarked;
