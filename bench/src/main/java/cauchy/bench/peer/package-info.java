/** The native peers, timed through small drivers of our own. Nothing that ships links to them. */
@NullMarked
package cauchy.bench.peer;

import org.jspecify.annotations.NullMarked;
