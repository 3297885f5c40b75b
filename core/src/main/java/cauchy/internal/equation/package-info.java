/** Cauchy singular integral equations on (-1, 1), after Driscoll and Srivastav (1985). {@link cauchy.internal.equation.Solver} names the methods. */
@NullMarked
package cauchy.internal.equation;

import org.jspecify.annotations.NullMarked;
