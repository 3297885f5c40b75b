package cauchy.precision.scoreboard;

import cauchy.Result;
import cauchy.Status;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/**
 * What an integrator said.
 *
 * @param error the absolute error that it reported, or NaN if it reports none
 */
public record Answer(Claim claim, BigDecimal re, BigDecimal im, double error, long evaluations) {
    /** What it said of its own value. */
    public enum Claim {
        /** The value is within the tolerance. */
        SUCCESS,
        /** The value is within the reported error, which rounding keeps above the tolerance. */
        ROUNDOFF,
        /** The value is not to be trusted. */
        NONE
    }

    /** A value in double. One that is not a number misleads nobody, whatever came with it. */
    public static Answer of(Claim claim, double re, double im, double error, long evaluations) {
        return Double.isFinite(re) && Double.isFinite(im)
                ? new Answer(claim, new BigDecimal(re), new BigDecimal(im), error, evaluations)
                : new Answer(Claim.NONE, BigDecimal.ZERO, BigDecimal.ZERO, Double.POSITIVE_INFINITY, evaluations);
    }

    /** One of the parts alone. */
    public static Answer of(Claim claim, Shape.Part part, double value, double error, long evaluations) {
        return of(claim, part == Shape.Part.REAL ? value : 0, part == Shape.Part.REAL ? 0 : value, error, evaluations);
    }

    /** A result of the library in double. */
    public static Answer of(Result result) {
        return of(claim(result), result.value(), result.imaginary(), result.error(), result.evaluations());
    }

    /** A result of the library, with all its digits. */
    public static Answer ofDigits(Result result) {
        return result.status() == Status.NOT_CONVERGED
                ? of(result)
                : new Answer(
                        claim(result),
                        new BigDecimal(result.valueText()),
                        new BigDecimal(result.imaginaryText()),
                        result.error(),
                        result.evaluations());
    }

    private static Claim claim(Result result) {
        return switch (result.status()) {
            case CONVERGED -> Claim.SUCCESS;
            case ROUNDOFF -> Claim.ROUNDOFF;
            case NOT_CONVERGED, FIXED -> Claim.NONE;
        };
    }

    /** With another part, which took a call of its own. The weaker claim stands. */
    public Answer plus(Answer other) {
        return new Answer(
                Collections.max(List.of(claim, other.claim)),
                re.add(other.re),
                im.add(other.im),
                Math.hypot(error, other.error),
                evaluations + other.evaluations);
    }

    BigDecimal part(Shape.Part part) {
        return part == Shape.Part.REAL ? re : im;
    }
}
