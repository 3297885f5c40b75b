/** Kernels on the Vector API. All but their interface are in {@code src/main/vector}, which is compiled apart. */
@NullMarked
package cauchy.internal.number.vector;

import org.jspecify.annotations.NullMarked;
