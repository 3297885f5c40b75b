package cauchy;

import cauchy.internal.problem.Approximation;
import java.util.Locale;

/** How far a result can be trusted. */
public enum Status {
    /** The error is within the tolerance. */
    CONVERGED,
    /** Rounding prevents the tolerance, as for an integral that cancels to zero, but the reported error holds. */
    ROUNDOFF,
    /** A named rule was applied once. Any error given is an estimate, not a bound. */
    FIXED,
    /** The value is not to be trusted. The message says where the trouble lies and what to try. */
    NOT_CONVERGED;

    static Status of(Approximation<?> result) {
        if (result.hasFailed()) {
            return NOT_CONVERGED;
        }
        if (!result.isBounded()) {
            return FIXED;
        }
        return result.meetsGoal() ? CONVERGED : ROUNDOFF;
    }

    /** The name used on the command line, such as {@code not-converged}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
