package cauchy.internal.series;

import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Real;

/**
 * The one judgement of where a series meets its noise, and of what lies beyond its last term. It reads the largest
 * coefficient in each of the last three eighths, since single coefficients vanish by parity or by accident. The
 * constants are empirical.
 *
 * @param decay how the coefficients end
 * @param kept how many terms stand above the noise
 * @param bound the sum of the magnitudes of the true terms that the kept ones leave out or get wrong, noise apart
 */
public record SeriesTail<T extends Real<T>>(Decay decay, int kept, T bound) {
    /** A fall by this factor in each eighth is geometric. Aliasing alone can make a kink's coefficients fall by a half. */
    private static final double GEOMETRIC = 0.25;

    /** The margin on the last window, for terms beyond it and for a slow tail that has only begun to show. */
    private static final int MARGIN = 4;

    /** How the coefficients end. */
    public enum Decay {
        /** They have reached the noise of the samples, and more samples will not help. */
        NOISE,
        /** They fall geometrically. */
        FAST,
        /** They fall slowly or not at all. */
        SLOW
    }

    /**
     * Judges the coefficients of an interpolant.
     *
     * @param noise a bound on the rounding error of a sample
     */
    public static <T extends Real<T>> SeriesTail<T> of(ComplexArray<T> c, T noise) {
        int length = c.length();
        int window = Math.max(2, length / 8);
        if (length < 3 * window) {
            return new SeriesTail<>(Decay.SLOW, length, c.sumAbs().mul(2));
        }
        T last = c.slice(length - window, window).maxAbs();
        // Independent errors in n samples reach a coefficient divided by about sqrt(n/2).
        T floor = noise.mul(Math.min(1, 3 / Math.sqrt(length)));
        if (last.atMost(floor)) {
            T level = last.mul(2).max(floor.mul(0.5));
            int kept = length - window;
            while (kept > 1 && c.get(kept - 1).norm1().atMost(level)) {
                kept--;
            }
            return new SeriesTail<>(
                    Decay.NOISE,
                    kept,
                    c.slice(kept, Math.min(length - kept, 2 + kept / 8)).sumAbs());
        }
        T middle = c.slice(length - 2 * window, window).maxAbs();
        T first = c.slice(length - 3 * window, window).maxAbs();
        if (last.atMost(middle.mul(GEOMETRIC)) && middle.atMost(first.mul(GEOMETRIC))) {
            return new SeriesTail<>(Decay.FAST, length, last.mul((double) MARGIN * window));
        }
        return new SeriesTail<>(
                Decay.SLOW,
                length,
                c.slice(length / 2, length - length / 2).sumAbs().mul(MARGIN));
    }
}
