/** The commands that write a run's folder: study, precision, bench and tune. */
@NullMarked
package cauchy.cli.measure;

import org.jspecify.annotations.NullMarked;
