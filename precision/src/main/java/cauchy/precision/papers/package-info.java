/** The papers' tables, recomputed with the library's own methods from definitions kept as data. */
@NullMarked
package cauchy.precision.papers;

import org.jspecify.annotations.NullMarked;
