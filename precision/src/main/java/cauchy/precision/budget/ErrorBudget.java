package cauchy.precision.budget;

import cauchy.Backend;
import cauchy.internal.number.Arithmetic;
import cauchy.internal.number.Complex;
import cauchy.internal.number.GuardDigits;
import cauchy.internal.number.registry.Backends;
import cauchy.precision.catalogue.NamedIntegral;
import cauchy.precision.catalogue.Reference;
import java.util.List;

/**
 * Where one method of one size loses its digits on one integral. Errors are relative to the reference, or absolute if that is zero.
 *
 * @param size the rule's n or number of panels; 0 for the automatic integrator
 * @param guard strict if every sample was worked on in the backend itself
 * @param total the method in the backend, against the reference; infinite if it gave no number
 * @param truncation the rule at high precision, against the reference
 * @param roundoff the rule in the backend, against the same rule on the same rounded inputs at high precision
 * @param inputs the rule at high precision on the rounded inputs, against itself on the exact ones
 * @param estimate the method's own estimate of its error, or NaN
 * @param failure why the method gave up in this arithmetic, or empty
 */
public record ErrorBudget(
        NamedIntegral problem,
        String rule,
        int size,
        long evaluations,
        Backend backend,
        GuardDigits guard,
        Complex<?> value,
        double total,
        double truncation,
        double roundoff,
        double inputs,
        double estimate,
        String failure) {
    /** The name under which the automatic integrator is listed. */
    public static final String AUTOMATIC = "automatic";

    /** What the name of a backend or a method gains in a row that had guard digits. */
    public static final String GUARDED = "+guard";

    /** The backends that are judged. */
    public static final List<Backend> BACKENDS = List.of(Backend.DOUBLE, Backend.DOUBLE_DOUBLE);

    /** The arithmetic of a judged backend. Double is pinned to the scalar kernels, which the JIT cannot change. */
    static Arithmetic<?> arithmetic(Backend backend) {
        return backend == Backend.DOUBLE ? Backends.scalarFloat64() : Backends.doubleDouble();
    }

    /** The backend, marked if it had help. */
    public String arithmeticName() {
        return backend + (guard == GuardDigits.STRICT ? "" : GUARDED);
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** The correct digits. */
    public double digits() {
        return Math.min(arithmetic(backend).digits(), Reference.digits(total));
    }

    /** The digits of the backend that an error of this size costs. */
    public double digitsLostTo(double error) {
        return Math.max(0, arithmetic(backend).digits() - Reference.digits(error));
    }
}
