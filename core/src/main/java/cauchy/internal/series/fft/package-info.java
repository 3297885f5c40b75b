/** Roots of unity, the FFT, and the transforms and correlations that are built on it. */
@NullMarked
package cauchy.internal.series.fft;

import org.jspecify.annotations.NullMarked;
