/** The pieces into which a range is divided, and the ordinary one among them: a Chebyshev fit, and how it is refined. */
@NullMarked
package cauchy.internal.adaptive.panels;

import org.jspecify.annotations.NullMarked;
