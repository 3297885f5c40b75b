package cauchy.internal.problem;

import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.Real;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a method found.
 *
 * @param error the absolute error, or null if the method has no estimate
 * @param tolerance null for a rule that was applied once
 * @param absolute computes the integral of the integrand's modulus, if the method can
 * @param failure what went wrong and what to try
 */
public record Estimate<T extends Real<T>>(
        Complex<T> value,
        @Nullable T error,
        @Nullable T tolerance,
        Cost cost,
        String method,
        @Nullable Supplier<? extends Real<?>> absolute,
        @Nullable String failure)
        implements Approximation<T> {
    /** The way to a value that double cannot hold. */
    public static final String ASK_FOR_DIGITS = "ask for digits with --digits 16, or digits(16) in Java";

    @Override
    public T size() {
        return value.abs();
    }

    public long evaluations() {
        return cost.evaluations();
    }

    /** The result of one application of a rule. */
    public static <T extends Real<T>> Estimate<T> fixed(
            WorkingIntegral<T> problem, Complex<T> value, @Nullable T error, String method) {
        return new Estimate<>(value, error, null, problem.samplers().cost(), method, null, null);
    }

    /** The integral between equal limits. */
    public static <T extends Real<T>> Estimate<T> empty(Arithmetic<T> ar) {
        return new Estimate<>(ar.complex(0, 0), ar.zero(), ar.zero(), Cost.NONE, "empty range", ar::zero, null);
    }

    public static <T extends Real<T>> Estimate<T> overflow(WorkingIntegral<T> problem, String method) {
        return failed(
                problem, method, "the integral overflows this arithmetic; scale the function, or " + ASK_FOR_DIGITS);
    }

    /** No value at all. */
    public static <T extends Real<T>> Estimate<T> failed(WorkingIntegral<T> problem, String method, String message) {
        Arithmetic<T> ar = problem.ar();
        return new Estimate<>(
                ar.complex(Double.NaN, 0),
                ar.of(Double.POSITIVE_INFINITY),
                null,
                problem.samplers().cost(),
                method,
                null,
                message);
    }

    public Estimate<T> withError(@Nullable T estimate) {
        return new Estimate<>(value, estimate, tolerance, cost, method, absolute, failure);
    }

    /** This second try, rounded to a narrower arithmetic; or null if it has failed or has no error. */
    public <N extends Real<N>> @Nullable Estimate<N> narrowed(Arithmetic<N> ar, @Nullable N wanted) {
        if (hasFailed() || error == null) {
            return null;
        }
        Complex<N> rounded = ar.round(value);
        N bound = ar.round(error).add(rounded.norm1().mul(ar.epsilon())).add(ar.tiny());
        return new Estimate<>(rounded, bound, wanted, cost, method, absolute, null);
    }

    /** That of a function so many times as large. */
    public Estimate<T> times(double factor) {
        Supplier<? extends Real<?>> modulus = absolute;
        return new Estimate<>(
                value.mul(factor),
                error == null ? null : error.mul(factor),
                tolerance,
                cost,
                method,
                modulus == null ? null : () -> modulus.get().mul(factor),
                failure);
    }

    public Estimate<T> failing(String reason) {
        return new Estimate<>(value, error, tolerance, cost, method, null, reason);
    }

    public Estimate<T> withCost(Cost whole) {
        return new Estimate<>(value, error, tolerance, whole, method, absolute, failure);
    }
}
