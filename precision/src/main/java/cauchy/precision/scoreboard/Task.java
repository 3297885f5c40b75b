package cauchy.precision.scoreboard;

import cauchy.Integral;
import cauchy.internal.problem.IntegralText;
import cauchy.precision.catalogue.Integrals;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One test integral at one tolerance.
 *
 * @param family the random family that it was drawn from, or empty
 * @param formula null if the library's formulas cannot say it
 * @param exact null if the integral diverges
 */
public record Task(
        String id,
        TestSet set,
        String family,
        @Nullable IntegralText formula,
        Lambda lambda,
        Shape shape,
        @Nullable Exact exact,
        double tolerance) {
    /**
     * A true value.
     *
     * @param slack the most by which it, or its nearest double, may be off
     */
    public record Exact(BigDecimal re, BigDecimal im, double slack) {
        public BigDecimal part(Shape.Part part) {
            return part == Shape.Part.REAL ? re : im;
        }
    }

    public Task with(String name, Shape other) {
        return new Task(name, set, family, formula, lambda, other, exact, tolerance);
    }

    public Task with(Exact value) {
        return new Task(id, set, family, formula, lambda, shape, value, tolerance);
    }

    /** What a peer claims that has only its estimate to show whether it met the tolerance. */
    public Answer.Claim claimOf(double value, double error) {
        return error <= tolerance * Math.abs(value) ? Answer.Claim.SUCCESS : Answer.Claim.NONE;
    }

    /** Through the public API, as a formula. */
    public Optional<Integral> asFormula() {
        return Optional.ofNullable(formula).map(Integrals::of);
    }

    /** Through the public API, as a lambda, at the tolerance. */
    public Optional<Integral> asLambda() {
        return Optional.ofNullable(lambda.f()).map(f -> shape.of(f).tolerance(tolerance));
    }
}
