/** The pictures of a report, as SVG. Each keeps its text readable on a narrow screen. */
@NullMarked
package cauchy.cli.report.picture;

import org.jspecify.annotations.NullMarked;
