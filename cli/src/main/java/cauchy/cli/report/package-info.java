/** Tables, charts and documents, and their forms as HTML, Markdown, CSV, JSON and plain text. Text is escaped here and nowhere else. */
@NullMarked
package cauchy.cli.report;

import org.jspecify.annotations.NullMarked;
