package cauchy.internal.function;

/**
 * A part of a formula that tells where the whole may change abruptly. The part is usually far smoother than the whole, so a
 * coarse look at it finds a kink or a narrow peak that samples of the whole would miss.
 *
 * @param mayMakeLayer whether it may change f within any distance of a point, however small, as a/x does under an exponential
 */
public record Feature(Kind kind, Integrand part, Shape shape, boolean mayMakeLayer) {
    /** How hard the part is to search, from the easiest. */
    public enum Shape {
        /** It is just x. */
        VARIABLE,
        POLYNOMIAL,
        OTHER,
        /** It has a wave, and so may have any number of zeros. */
        PERIODIC,
        /** It has jumps or kinks of its own. */
        PIECEWISE,
        /** Both, or it has a staircase. */
        PERIODIC_PIECEWISE
    }

    /** What to look for in the part. */
    public enum Kind {
        /** A zero is a kink or a singularity: the part is under abs, sqrt, log or a power. */
        ZERO,
        /** A zero is a pole, and a narrow dip is a peak: the part is a divisor. */
        DIVISOR,
        /** A steep zero is a peak or a step: the part is under cosh, tanh or atan, or under an exponential in a divisor. */
        STEEP_ZERO,
        /** A sharp maximum is a peak: the part is under exp, or is the logarithm of a product of steep factors. */
        MAXIMUM,
        /** A zero is a kink: the part is the difference between the arguments of min or max. */
        CROSSING,
        /** A zero is a jump: the part is under sign, step or if, is a divisor under a bounded function, or crosses a branch cut. */
        JUMP,
        /** Each whole value is a jump: the part is under floor or ceil. */
        STAIRS
    }

    public boolean isVariable() {
        return shape == Shape.VARIABLE;
    }

    public boolean isJump() {
        return kind == Kind.JUMP || kind == Kind.STAIRS;
    }

    /** Whether it may mark points all the way to infinity. */
    public boolean isEndless() {
        return kind == Kind.STAIRS || shape == Shape.PERIODIC || shape == Shape.PERIODIC_PIECEWISE;
    }

    /** Whether it marks a peak or a step, which matters only if it is narrow. */
    public boolean isPeak() {
        return kind == Kind.MAXIMUM || kind == Kind.STEEP_ZERO;
    }
}
