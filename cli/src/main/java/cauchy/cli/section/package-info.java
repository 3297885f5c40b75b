/** What the report of a study says: its findings, its three pictures and its sections. */
@NullMarked
package cauchy.cli.section;

import org.jspecify.annotations.NullMarked;
