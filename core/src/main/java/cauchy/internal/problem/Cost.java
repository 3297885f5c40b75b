package cauchy.internal.problem;

import cauchy.internal.number.GuardDigits;

/**
 * The values of f that a result took.
 *
 * @param evaluations all of them, in whatever arithmetic
 * @param guarded those that were taken with guard digits
 */
public record Cost(long evaluations, long guarded) {
    public static final Cost NONE = new Cost(0, 0);

    /** With a second try added, all of which had guard digits. */
    public Cost plusRetry(Cost retry) {
        return new Cost(evaluations + retry.evaluations, guarded + retry.evaluations);
    }

    /** With the values of a try that was given up. */
    public Cost plusLost(long count) {
        return new Cost(evaluations + count, guarded);
    }

    /** What to add to the name of the method. */
    public String note() {
        return guarded == 0 ? "" : GuardDigits.NOTE + " in " + guarded + " of " + evaluations + " evaluations";
    }
}
