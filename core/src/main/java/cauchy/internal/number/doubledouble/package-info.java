/** The backend of pairs of doubles. */
@NullMarked
package cauchy.internal.number.doubledouble;

import org.jspecify.annotations.NullMarked;
