/** Reads tables of integrals as people and spreadsheets save them. */
@NullMarked
package cauchy.cli.table;

import org.jspecify.annotations.NullMarked;
