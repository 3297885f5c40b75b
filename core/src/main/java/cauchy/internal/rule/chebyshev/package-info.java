/** Principal values and finite parts from a Chebyshev series (Obaiys, Eshkuvatov and Nik Long, 2013). */
@NullMarked
package cauchy.internal.rule.chebyshev;

import org.jspecify.annotations.NullMarked;
