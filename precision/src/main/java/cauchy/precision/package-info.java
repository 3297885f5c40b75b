/** Plans the study of where digits are lost, from the packages below. Everything here returns data. */
@NullMarked
package cauchy.precision;

import org.jspecify.annotations.NullMarked;
