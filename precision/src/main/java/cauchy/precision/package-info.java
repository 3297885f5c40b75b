/** The problem catalogue, its references, and the study of where digits are lost. Everything here returns data. */
@NullMarked
package cauchy.precision;

import org.jspecify.annotations.NullMarked;
