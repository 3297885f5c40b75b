/** Where the backends are put together and the kernels chosen. No algorithm comes here; it is given its arithmetic. */
@NullMarked
package cauchy.internal.number.registry;

import org.jspecify.annotations.NullMarked;
