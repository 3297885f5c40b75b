/** The backend of IEEE doubles, with plain loops for kernels. */
@NullMarked
package cauchy.internal.number.binary64;

import org.jspecify.annotations.NullMarked;
