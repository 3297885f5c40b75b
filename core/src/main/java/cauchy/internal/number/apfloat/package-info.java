/** The backend of any number of digits, and the only code that touches Apfloat. */
@NullMarked
package cauchy.internal.number.apfloat;

import org.jspecify.annotations.NullMarked;
