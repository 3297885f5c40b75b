/** What can be found out about a kernel before any solver takes it. */
@NullMarked
package cauchy.internal.equation.kernel;

import org.jspecify.annotations.NullMarked;
