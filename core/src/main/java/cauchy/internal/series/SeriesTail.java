package cauchy.internal.series;

import cauchy.internal.number.Bits;
import cauchy.internal.number.ComplexArray;
import cauchy.internal.number.Magnitude;

/**
 * The one judgement of where a series meets its noise, and of what lies beyond its last term. It reads the largest
 * coefficient in each of the last four eighths, since single coefficients vanish by parity or by accident. The
 * constants are empirical, as those of Aurentz and Trefethen (2017) are.
 *
 * @param decay how the coefficients end
 * @param kept how many terms stand above the noise
 * @param bound the sum of the magnitudes of the true terms that the kept ones leave out or get wrong, noise apart
 * @param last the level of the last coefficients
 * @param fall the bits by which they fall over the last three eighths
 */
public record SeriesTail(Decay decay, int kept, Magnitude bound, Magnitude last, double fall) {
    /** A fall by this factor in each eighth is geometric. Aliasing alone can make a kink's coefficients fall by a half. */
    private static final double GEOMETRIC = 0.25;

    /** The margin on the last window, for terms beyond it and for a slow tail that has only begun to show. */
    private static final int MARGIN = 4;

    private static final int WINDOWS = 4;

    /** How the coefficients end. */
    public enum Decay {
        /** They have reached the noise of the samples, and more samples will not help. */
        NOISE,
        /** They fall geometrically. */
        FAST,
        /** They fall slowly or not at all. */
        SLOW
    }

    /** The tail of a series that is known to miss its function by so much, whatever its coefficients say. */
    public static SeriesTail unresolved(int length, Magnitude misfit) {
        return new SeriesTail(Decay.SLOW, length, misfit, misfit, 0);
    }

    /**
     * Judges the coefficients of an interpolant.
     *
     * @param noise a bound on the rounding error of a sample
     */
    public static SeriesTail of(ComplexArray<?> c, Magnitude noise) {
        int length = c.length();
        int window = Math.max(2, length / 8);
        if (length < 3 * window) {
            return unresolved(length, c.total(0, length).times(2));
        }
        Magnitude last = c.largest(length - window, window);
        // Independent errors in n samples reach a coefficient divided by about sqrt(n/2).
        Magnitude floor = noise.times(Math.min(1, 3 / Math.sqrt(length)));
        if (last.isZero() && c.largest().isZero()) {
            return new SeriesTail(Decay.NOISE, 1, last, last, 0);
        }
        if (last.atMost(floor)) {
            int kept = Math.max(1, c.above(last.times(2).max(floor.times(0.5)), length - window));
            return new SeriesTail(Decay.NOISE, kept, c.total(kept, Math.min(length - kept, 2 + kept / 8)), last, 0);
        }
        Magnitude middle = c.largest(length - 2 * window, window);
        Magnitude first = c.largest(length - 3 * window, window);
        double fall = Bits.of(
                c.largest(Math.max(0, length - WINDOWS * window), window).over(last));
        if (last.atMost(middle.times(GEOMETRIC)) && middle.atMost(first.times(GEOMETRIC))) {
            return new SeriesTail(Decay.FAST, length, last.times((double) MARGIN * window), last, fall);
        }
        return new SeriesTail(
                Decay.SLOW, length, c.total(length / 2, length - length / 2).times(MARGIN), last, fall);
    }

    /**
     * This tail, given the one at half the degree. The nodes on a narrow peak are few and round alike, so their errors do not average
     * out. They show as a level below the noise of one sample that doubling does not improve. The bound stays that of a slow tail, since
     * a very faint jump looks the same.
     */
    SeriesTail after(SeriesTail before, Magnitude noise) {
        boolean stalled = decay == Decay.SLOW && last.max(before.last).atMost(noise) && before.bound.atMost(bound);
        return stalled ? new SeriesTail(Decay.NOISE, kept, bound, last, fall) : this;
    }
}
