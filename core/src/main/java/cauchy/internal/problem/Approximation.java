package cauchy.internal.problem;

import cauchy.internal.number.Real;
import org.jspecify.annotations.Nullable;

/**
 * What a method says of its own result. The public {@code Status} is read off these facts, so it cannot disagree with the error
 * that is reported.
 */
public interface Approximation<T extends Real<T>> {
    /** The absolute error by which it is judged, or null if the method has no estimate. */
    @Nullable
    T error();

    /** The size to which the tolerance is relative. */
    T size();

    /** The relative error that was asked for, or null for a method that was applied once, with no goal. */
    @Nullable
    T tolerance();

    /** What went wrong and what to try, if neither the value nor its error can be trusted. */
    @Nullable
    String failure();

    default boolean hasFailed() {
        return failure() != null;
    }

    /** Whether the error is a bound, and not a guess: the method pursued a goal, and did not fail. */
    default boolean isBounded() {
        return tolerance() != null && !hasFailed();
    }

    default boolean meetsGoal() {
        T error = error();
        T tolerance = tolerance();
        return !hasFailed() && error != null && tolerance != null && error.atMost(tolerance.mul(size()));
    }

    /** The correct digits that the error leaves. */
    default double digits() {
        T error = error();
        return error == null || !error.lessThan(size()) ? 0 : size().log10() - error.log10();
    }

    /** Whether the error holds, but rounding keeps it above the tolerance. */
    default boolean isRoundoff() {
        return isBounded() && !meetsGoal();
    }
}
