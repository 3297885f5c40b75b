/** Where each method loses its digits on one integral, and what follows from that. */
@NullMarked
package cauchy.precision.budget;

import org.jspecify.annotations.NullMarked;
