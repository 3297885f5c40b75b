package cauchy.internal.function;

/**
 * A part of a formula that tells where the whole may change abruptly. The part is usually far smoother than the whole, so a
 * coarse look at it finds a kink or a narrow peak that samples of the whole would miss.
 *
 * @param isVariable whether the part is just x
 */
public record Feature(Kind kind, Integrand part, boolean isVariable) {
    /** What to look for in the part. */
    public enum Kind {
        /** A zero is a kink or a singularity: the part is under abs, sqrt, log or a power. */
        ZERO,
        /** A zero is a pole, and a narrow dip is a peak: the part is a divisor. */
        DIVISOR,
        /** A steep zero is a peak or a step: the part is under cosh, tanh or atan. */
        STEEP_ZERO,
        /** A sharp maximum is a peak: the part is under exp. */
        MAXIMUM
    }

    /** Whether it marks a peak or a step, which matters only if it is narrow. */
    public boolean isPeak() {
        return kind == Kind.MAXIMUM || kind == Kind.STEEP_ZERO;
    }
}
