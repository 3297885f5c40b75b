/** Quadrature by Laurent series and residues (Homentcovschi, 1978). */
@NullMarked
package cauchy.internal.rule.laurent;

import org.jspecify.annotations.NullMarked;
